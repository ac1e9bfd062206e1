package dev.muster.simulator.input.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthsAndRatesTest {
    private static double read(String key, String text) {
        PlanNode node = PlanNode.value("f.yaml", 7, text);
        return switch (key) {
            case "width" -> Measures.width(node);
            case "rate" -> Measures.rate(node);
            default -> Measures.flow(node);
        };
    }

    // A foot is 0.3048 m, and an inch 0.0254 m. Rates and flows are by the minute.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width | 6m                  | 6
            width | 6 m                 | 6
            width | 6                   | 6
            width | 1,5 metres          | 1.5
            width | 1200mm              | 1.2
            width | 20ft                | 6.096
            width | 3 ft 6 in           | 1.0668
            rate  | 300/min             | 300
            rate  | 660/h               | 11
            rate  | 1,200 per hour      | 20
            rate  | 5 / s               | 300
            rate  | 264 people a minute | 264
            flow  | 82                  | 82
            flow  | 82/m/min            | 82
            flow  | 1.3 p/m/s           | 78
            """)
    void areReadWithTheirUnits(String key, String text, double expected) {
        assertThat(read(key, text)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width | 0       | nobody can pass a width of zero
            width | 0m      | nobody can pass a width of zero
            width | -2m     | a width from 0.1 to 500 m
            width | 1200    | a width from 0.1 to 500 m
            width | 300/min | use the key rate
            rate  | 300     | has no unit; write 300/min or 300/h
            rate  | 0/min   | from 1/h to 100,000/min
            rate  | 6m      | with its unit of time
            rate  | 300/day | with its unit of time
            rate  | 1.200/h | thousands or decimals
            flow  | 1.3     | for a second, write 1.1/m/s
            flow  | 66/min  | people a metre a minute
            """)
    void areRefusedWithTheLineAndTheCause(String key, String text, String cause) {
        assertThatThrownBy(() -> read(key, text))
                .hasMessageStartingWith("f.yaml: line 7: ")
                .hasMessageContaining(cause);
    }
}
