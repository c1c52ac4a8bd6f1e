package org.pipescore.expression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.pipescore.InputException;
import org.pipescore.text.Nearest;
import org.pipescore.text.Words;

/** Finds the first mistake in an expression and says where it is, which exp4j does not. */
public final class Grammar {
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 40;

    /** An open bracket, and the commas that it still expects. */
    private record Bracket(Lexeme opening, String function, int commas) {}

    private final Deque<Bracket> open = new ArrayDeque<>();
    private String pendingFunction = "";
    private boolean afterValue;

    private Grammar() {}

    /** The pieces of a well-formed expression. Its variables are not looked at. */
    public static List<Lexeme> check(String text, int offset) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "the expression is too long: " + text.length() + " characters, where " + LONGEST + " is the most.");
        }
        List<Lexeme> lexemes = Lexeme.split(text, offset);
        if (lexemes.isEmpty()) {
            throw new InputException("the expression is empty. Write one such as a / Re^b.");
        }
        Grammar grammar = new Grammar();
        lexemes.forEach(grammar::accept);
        if (!grammar.afterValue) {
            throw new InputException("the expression ends too early, after "
                    + lexemes.get(lexemes.size() - 1).located() + ". A number or a name must follow.");
        }
        if (!grammar.open.isEmpty()) {
            throw new InputException(grammar.open.getFirst().opening().located() + " is never closed. Add a ')'.");
        }
        return lexemes;
    }

    private void accept(Lexeme lexeme) {
        switch (lexeme.kind()) {
            case NUMBER, NAME -> {
                beginValue(lexeme);
                afterValue = true;
            }
            case FUNCTION -> call(lexeme);
            case OPEN -> openBracket(lexeme);
            case OPERATOR -> {
                if (!lexeme.text().equals("-") && !lexeme.text().equals("+")) {
                    endValue(lexeme);
                }
                afterValue = false;
            }
            case COMMA -> comma(lexeme);
            case CLOSE -> closeBracket(lexeme);
        }
    }

    private void call(Lexeme name) {
        beginValue(name);
        if (!Operation.BY_NAME.containsKey(name.text())) {
            List<String> known = Operation.BY_NAME.keySet().stream().sorted().toList();
            throw new InputException("unknown function " + name.located() + "."
                    + (name.text().length() > 1 ? Nearest.hint(name.text(), known) : "")
                    + " To multiply, write * before the bracket. The functions are " + Words.list(known, 30) + ".");
        }
        pendingFunction = name.text();
    }

    private void openBracket(Lexeme bracket) {
        beginValue(bracket);
        if (open.size() == DEEPEST) {
            throw new InputException("the expression is too deep: " + bracket.located() + " lies within " + DEEPEST
                    + " other brackets.");
        }
        int commas =
                pendingFunction.isEmpty() ? 0 : Operation.named(pendingFunction).arity() - 1;
        open.push(new Bracket(bracket, pendingFunction, commas));
        pendingFunction = "";
    }

    private void comma(Lexeme comma) {
        endValue(comma);
        if (!open.isEmpty() && open.getFirst().function().equals(Operation.MEAN)) {
            afterValue = false;
            return;
        }
        if (open.isEmpty() || open.getFirst().commas() == 0) {
            throw new InputException(
                    comma.located()
                            + " is out of place. Write decimals with a point; only min, max, pow and mean take several values.");
        }
        Bracket bracket = open.pop();
        open.push(new Bracket(bracket.opening(), bracket.function(), bracket.commas() - 1));
        afterValue = false;
    }

    private void closeBracket(Lexeme closing) {
        endValue(closing);
        if (open.isEmpty()) {
            throw new InputException(closing.located() + " closes nothing. Remove it, or add a '('.");
        }
        Bracket bracket = open.pop();
        if (bracket.commas() > 0) {
            throw new InputException(
                    closing.located() + " comes too soon: " + bracket.function() + " takes two values.");
        }
    }

    private void beginValue(Lexeme lexeme) {
        if (afterValue) {
            throw new InputException("an operator is missing before " + lexeme.located() + ". To multiply, write *.");
        }
    }

    private void endValue(Lexeme lexeme) {
        if (!afterValue) {
            throw new InputException("a number or a name is missing before " + lexeme.located() + ".");
        }
    }
}
