package org.hullsampler.job;

import org.hullsampler.engine.SamplingEngine;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Makes beans of the engine's classes, which know nothing of Spring. */
@Configuration(proxyBeanMethods = false)
public class EngineConfiguration {
    @Bean
    public SamplingEngine samplingEngine(Settings settings) {
        return new SamplingEngine(new SamplingEngine.Limits(
                settings.maxFormulaLength(), settings.maxNesting(), settings.maxNodes(), settings.maxTraceSteps()));
    }
}
