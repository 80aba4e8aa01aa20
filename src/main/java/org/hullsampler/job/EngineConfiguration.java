package org.hullsampler.job;

import org.hullsampler.engine.GibbsEngine;
import org.hullsampler.engine.SamplingEngine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes beans of the engine's classes, which know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
public class EngineConfiguration {
    @Bean
    public GibbsEngine gibbsEngine(Settings settings) {
        return new GibbsEngine(new GibbsEngine.Limits(
                settings.maxFormulaLength(),
                settings.maxNesting(),
                settings.maxGibbsScalars(),
                settings.maxGibbsDraws()));
    }

    @Bean
    public SamplingEngine samplingEngine(Settings settings) {
        return new SamplingEngine(new SamplingEngine.Limits(
                settings.maxFormulaLength(), settings.maxNesting(), settings.maxNodes(), settings.maxTraceSteps()));
    }
}
