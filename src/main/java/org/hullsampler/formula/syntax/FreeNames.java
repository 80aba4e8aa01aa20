package org.hullsampler.formula.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullsampler.formula.syntax.Expression.Binding;

/** The names that a formula uses and does not define, in the order of their first use. */
public final class FreeNames {
    private final Map<String, Token> firstUses = new LinkedHashMap<>();
    private final Set<String> defined = new HashSet<>();

    private FreeNames() {}

    public static FreeNames of(Expression formula) {
        FreeNames free = new FreeNames();
        free.visit(formula);
        return free;
    }

    public Set<String> names() {
        return firstUses.keySet();
    }

    public Collection<Token> firstUses() {
        return firstUses.values();
    }

    public boolean contains(String name) {
        return firstUses.containsKey(name);
    }

    private void visit(Expression expression) {
        if (expression instanceof Expression.Block block) {
            List<String> added = new ArrayList<>();
            for (Binding binding : block.bindings()) {
                visit(binding.value());
                if (defined.add(binding.name().text())) {
                    added.add(binding.name().text());
                }
            }
            visit(block.result());
            added.forEach(defined::remove);
            return;
        }
        if (expression instanceof Expression.Name name) {
            use(name.token());
        } else if (expression instanceof Expression.Index index) {
            use(index.array());
        }
        for (Expression child : expression.children()) {
            visit(child);
        }
    }

    private void use(Token name) {
        if (!defined.contains(name.text())) {
            firstUses.putIfAbsent(name.text(), name);
        }
    }
}
