package org.hullsampler.formula.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.refusal.Refusal;

/** Recognizes a loop, which the language lacks, and shows it as a sum over arrays. */
final class Loop {
    static final Pattern MARK = Pattern.compile(
            "\\b(?:for(?:\\s*+\\(|\\s++\\w++\\s*+(?:in\\b|[=,]))|while\\b|repeat\\s*+\\{|[slvm]apply\\s*+\\()");

    /** Python's {@code sum(term for v in y)}. */
    private static final Pattern GENERATOR =
            Pattern.compile("\\b(sum|prod)\\(\\[?+(.+?)\\s++for\\s++(\\w++)\\s++in\\s++([A-Za-z]\\w*+)\\s*+\\]?\\)");
    /** A loop whose one statement adds a term to a total. */
    private static final Pattern TOTAL =
            Pattern.compile("\\bfor\\s*+\\(?\\s*+(\\w++)\\s++in\\s++(\\w++|\\S+?\\)++)\\)?[\\s:{]++"
                    + "(\\w++)\\s*+(?:\\+=|(?:=|<-)\\s*+\\3\\s*+\\+)\\s*+([^;}\\v]++)");

    private static final Pattern ALL_ROWS = Pattern.compile("(?:1:length|seq_along|range\\(len)\\(\\w++\\)++");

    private Loop() {}

    static Refusal refusal(String text, int position, boolean mayQuote) {
        return Token.fault(
                position,
                "there are no loops. sum(term) and prod(term) run over the elements of the arrays in the term,"
                        + " as in sum(dnorm(y, x, log = TRUE)), or over seq(1, n), which includes n."
                        + (mayQuote
                                ? asSum(text)
                                        .map(sum -> " This loop gives " + sum + ".")
                                        .orElse("")
                                : ""));
    }

    private static Optional<String> asSum(String text) {
        if (MARK.matcher(text).results().count() > 1) {
            return Optional.empty();
        }
        Matcher generator = GENERATOR.matcher(text);
        if (generator.find()) {
            return term(generator.group(2), generator.group(3), generator.group(4))
                    .map(term -> generator.group(1) + "(" + term + ")");
        }
        Matcher total = TOTAL.matcher(text);
        // More statements in the loop could change the total.
        return total.find()
                        && !text.substring(total.end()).matches("(?s).*\\b" + total.group(3) + "\\s*+(?:[-+*/]?=|<-).*")
                ? term(total.group(4).strip(), total.group(1), total.group(2)).map(term -> "sum(" + term + ")")
                : Optional.empty();
    }

    /** The term with whole arrays in place of their elements. */
    private static Optional<String> term(String term, String counter, String range) {
        Pattern use = Pattern.compile("(?<![\\w.])" + counter + "(?![\\w.])");
        if (range.matches("[A-Za-z]\\w*+")) {
            return use.matcher(term).find() && !term.contains("[")
                    ? Optional.of(use.matcher(term).replaceAll(range))
                    : Optional.empty();
        }
        String whole = term.replace("[" + counter + "]", "");
        return ALL_ROWS.matcher(range).matches()
                        && !whole.equals(term)
                        && !use.matcher(whole).find()
                ? Optional.of(whole)
                : Optional.empty();
    }
}
