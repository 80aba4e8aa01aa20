package org.hullsampler.gibbs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.refusal.Meter;

/**
 * Which rows of which terms hold each element of a variable. Elements that share no row are conditionally independent,
 * so they form a batch whose coefficients one pass over the rows computes.
 */
final class Incidence {
    /**
     * The rows of a term in which just these references stand for the element that moves, sorted by that element.
     *
     * @param rows counted from 1
     * @param starts where each member's rows start
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Pattern(Term term, List<Expr> references, double[] rows, int[] starts) {}

    /** The elements, batch by batch. A member is a place in this order. */
    final int[] elements;

    final int[] batchStarts;
    final List<Pattern> patterns = new ArrayList<>();

    /** For terms with fixed elements. {@code oneByOne} makes each element a batch. */
    Incidence(ModelVariable variable, List<Term> terms, boolean oneByOne, Meter meter) {
        List<List<Expr>> references =
                terms.stream().map(term -> term.references(variable)).toList();
        int[] colours = oneByOne
                ? IntStream.range(0, variable.length()).toArray()
                : colours(variable.length(), terms, references, meter);
        batchStarts = starts(colours, Arrays.stream(colours).max().orElseThrow() + 1);
        elements = sorted(colours, batchStarts);
        int[] members = new int[elements.length];
        for (int member = 0; member < elements.length; member++) {
            members[elements[member]] = member;
        }
        for (int k = 0; k < terms.size(); k++) {
            addPatterns(terms.get(k), references.get(k), members, meter);
        }
    }

    private static int element(Expr reference, int row) {
        return (int) reference.a().valueAt(row) - 1;
    }

    /** Greedy colouring: each element takes the first colour that no earlier element in its rows has. */
    private static int[] colours(int length, List<Term> terms, List<List<Expr>> references, Meter meter) {
        Map<Integer, Set<Integer>> earlier = new HashMap<>();
        for (int k = 0; k < terms.size(); k++) {
            List<Expr> inTerm = references.get(k);
            int rows = inTerm.size() == 1
                    ? 0
                    : inTerm.stream().allMatch(reference -> reference.length() == 0)
                            ? 1
                            : terms.get(k).rows();
            for (int row = 0; row < rows; row++) {
                meter.spend(10L * inTerm.size() * inTerm.size());
                for (Expr first : inTerm) {
                    for (Expr second : inTerm) {
                        if (element(second, row) < element(first, row)) {
                            earlier.computeIfAbsent(element(first, row), element -> new HashSet<>())
                                    .add(element(second, row));
                        }
                    }
                }
            }
        }
        int[] colours = new int[length];
        for (int element = 0; element < length; element++) {
            BitSet taken = new BitSet();
            earlier.getOrDefault(element, Set.of()).forEach(other -> taken.set(colours[other]));
            colours[element] = taken.nextClearBit(0);
        }
        return colours;
    }

    private void addPatterns(Term term, List<Expr> references, int[] members, Meter meter) {
        Map<BitSet, IntStream.Builder> rowsByPattern = new LinkedHashMap<>();
        for (int row = 0; row < term.rows(); row++) {
            meter.spend(20L * references.size());
            Map<Integer, BitSet> byElement = new LinkedHashMap<>();
            for (int k = 0; k < references.size(); k++) {
                byElement
                        .computeIfAbsent(element(references.get(k), row), element -> new BitSet())
                        .set(k);
            }
            for (BitSet pattern : byElement.values()) {
                rowsByPattern
                        .computeIfAbsent(pattern, unseen -> IntStream.builder())
                        .add(row);
            }
        }
        rowsByPattern.forEach((pattern, builder) -> {
            List<Expr> chosen = pattern.stream().mapToObj(references::get).toList();
            int[] rows = builder.build().toArray();
            meter.reserve((long) Integer.BYTES * members.length);
            int[] owners = Arrays.stream(rows)
                    .map(row -> members[element(chosen.get(0), row)])
                    .toArray();
            int[] starts = starts(owners, members.length);
            patterns.add(new Pattern(
                    term,
                    chosen,
                    Arrays.stream(sorted(owners, starts))
                            .mapToDouble(i -> rows[i] + 1)
                            .toArray(),
                    starts));
        });
    }

    /** The first half of a counting sort: where each key's run starts, and the end of the last. */
    private static int[] starts(int[] keys, int count) {
        int[] starts = new int[count + 1];
        for (int key : keys) {
            starts[key + 1]++;
        }
        for (int key = 0; key < count; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }

    private static int[] sorted(int[] keys, int[] starts) {
        int[] next = starts.clone();
        int[] order = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            order[next[keys[i]]++] = i;
        }
        return order;
    }
}
