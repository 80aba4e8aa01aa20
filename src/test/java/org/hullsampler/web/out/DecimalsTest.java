package org.hullsampler.web.out;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.io.NumberOutput;

class DecimalsTest {
    @Test
    void everyDoubleRoundTripsInAsFewDigitsAsJacksonPrints() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleStream ordinary = random.doubles(200_000, -6, 8).map(power -> Math.pow(10, power));
        DoubleStream rounded = random.ints(80_000, 1, 100_000)
                .mapToDouble(digits -> Double.parseDouble(digits + "e" + random.nextInt(-10, 4)));
        DoubleStream edges = IntStream.range(-30, 30)
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of(Double.parseDouble("1e" + k), Math.scalb(1.0, k)));
        DoubleStream any =
                random.longs(50_000).mapToDouble(Double::longBitsToDouble).filter(x -> Math.abs(x) < Double.MAX_VALUE);
        byte[] bytes = new byte[Decimals.MOST_BYTES];
        Pattern json = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+(E-?\\d+)?");
        Stream.of(ordinary, rounded, edges, any, DoubleStream.of(0))
                .flatMapToDouble(values -> values)
                .flatMap(x -> DoubleStream.of(x, -Math.nextUp(x), Math.nextDown(x)))
                .forEach(x -> {
                    String text = new String(
                            bytes, 0, Decimals.encode(new double[] {x}, 1, ',', bytes) - 1, StandardCharsets.US_ASCII);
                    assertThat(Double.parseDouble(text) == x
                                    && json.matcher(text).matches()
                                    && digits(text) <= digits(NumberOutput.toString(x, true)))
                            .as("%s as %s", x, text)
                            .isTrue();
                });
    }

    private static int digits(String text) {
        return new BigDecimal(text).stripTrailingZeros().precision();
    }
}
