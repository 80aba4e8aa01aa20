package org.hullsampler.formula.compile;

import java.util.List;
import java.util.Map;
import org.hullsampler.formula.syntax.Token;

/**
 * A density of several variables, as steps. An X step is a scalar variable, or the vector of an ELEMENT. The density
 * has the size e^logAbs and the sign of {@code sign}, wherever {@code domain} is defined.
 *
 * @param live the steps that these three need, in order
 * @param arrays the values of the COLUMN steps
 * @param indexSites the ELEMENT steps whose index may be out of range, with the name of the array
 */
public record JointFormula(
        List<Step> steps,
        List<Integer> live,
        int logAbs,
        int sign,
        int domain,
        Parameters arrays,
        Map<Integer, Token> indexSites,
        List<String> warnings) {
    /** The place of an X step's variable among those declared. */
    public static int variableOf(Step input) {
        return (int) input.number() - 1;
    }

    /** Refuses an index that is out of range. {@code row} is its place in its own array, or 0 for a single index. */
    public static void requireIndex(Token array, double index, int length, int row) {
        DerivedArrays.position(array, index, length, row);
    }
}
