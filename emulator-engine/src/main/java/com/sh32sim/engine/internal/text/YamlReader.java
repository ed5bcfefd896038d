package com.sh32sim.engine.internal.text;

import static com.sh32sim.engine.internal.text.YamlDocument.isNull;
import static com.sh32sim.engine.internal.text.YamlDocument.refusal;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentLine;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML or JSON into a tree of bounded size. No object is built from a tag. */
public final class YamlReader extends Composer {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 500_000;
    private static final int MAX_SIZE = 8 << 20;
    private static final String TOO_DEEP = "The file is too deeply nested: the limit is " + MAX_DEPTH + " levels.";

    private int depth;
    private int values;

    private YamlReader(String text, LoaderOptions options) {
        super(new ParserImpl(new WholeText(text), options), new Resolver(), options);
    }

    /** The document's root, or null if it holds only comments. */
    public static @Nullable Node read(String text) {
        String plain = tidy(text);
        try {
            return compose(plain);
        } catch (IllegalArgumentException e) {
            return composeWithoutTabs(plain, e);
        }
    }

    /** In characters, with every alias written out. A small file that its aliases make huge or endless is refused. */
    public static int sizeOf(Node root) {
        return expand(root, 0, 0);
    }

    private static String tidy(String text) {
        // Two bytes of a legacy code page can pass for a control character or a line break of UTF-8.
        boolean legacy = text.indexOf('\ufffd') >= 0;
        StringBuilder tidy = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (legacy && c > '~' && (Character.isISOControl(c) || c == '\u2028' || c == '\u2029')) {
                tidy.append('\ufffd');
            } else if (c == '\u00a0') {
                // Text pasted from a page has no-break spaces.
                tidy.append(' ');
            } else if (c != '\ufeff' && (c != '\032' || index < text.length() - 1)) {
                // Joined files each have a byte-order mark, and DOS tools end a file with Ctrl-Z.
                tidy.append(c);
            }
        }
        if (!StreamReader.isPrintable(tidy.toString())) {
            throw new IllegalArgumentException("This is not YAML or JSON: it holds characters that are not text.");
        }
        return tidy.toString();
    }

    /** JSON may be indented with tabs, which YAML forbids. If spaces do not mend YAML, its tabs are likely to blame. */
    private static @Nullable Node composeWithoutTabs(String text, IllegalArgumentException first) {
        if (text.indexOf('\t') < 0) {
            throw first;
        }
        try {
            return compose(text.replace('\t', ' '));
        } catch (IllegalArgumentException second) {
            throw text.stripLeading().startsWith("{") ? second : first;
        }
    }

    private static @Nullable Node compose(String text) {
        LoaderOptions options = new LoaderOptions();
        // What they expand to is limited instead.
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        YamlReader reader = new YamlReader(text, options);
        try {
            Node root = reader.checkNode() ? reader.getNode() : null;
            while (reader.checkNode()) {
                Node extra = reader.getNode();
                if (!isNull(extra)) {
                    throw refusal(extra, "A second document starts here, and a file holds only one.");
                }
            }
            if (root == null || isNull(root)) {
                return null;
            }
            sizeOf(root);
            return root;
        } catch (MarkedYAMLException e) {
            throw invalid(e.getProblemMark(), e.getProblem(), text);
        } catch (YAMLException | NumberFormatException e) {
            throw invalid(null, e.getMessage(), text);
        }
    }

    /** The parser takes a comment of C for a value, and stumbles only on a later line. */
    private static IllegalArgumentException invalid(@Nullable Mark mark, @Nullable String problem, String text) {
        boolean commented = text.lines()
                .limit(mark == null ? 0 : mark.getLine() + 1)
                .map(String::stripLeading)
                .anyMatch(line -> line.startsWith("//") || line.startsWith("/*"));
        return YamlDocument.misspelling(
                mark,
                "This is not valid YAML or JSON: " + TextFile.label("" + problem) + "."
                        + (commented ? " A comment starts with #, not with // or /*." : ""));
    }

    @Override
    protected Node composeScalarNode(String anchor, List<CommentLine> comments) {
        return counted(() -> super.composeScalarNode(anchor, comments));
    }

    @Override
    protected Node composeSequenceNode(String anchor) {
        return counted(() -> super.composeSequenceNode(anchor));
    }

    @Override
    protected Node composeMappingNode(String anchor) {
        return counted(() -> super.composeMappingNode(anchor));
    }

    private Node counted(Supplier<Node> composer) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw refusal(
                    parser.peekEvent().getStartMark(),
                    depth > MAX_DEPTH ? TOO_DEEP : "The file has more than " + MAX_VALUES + " keys and values.");
        }
        depth++;
        Node node = composer.get();
        depth--;
        return node;
    }

    private static int expand(Node node, int before, int depth) {
        int size = before
                + 1
                + (node instanceof ScalarNode scalar ? scalar.getValue().length() : 0);
        if (depth > MAX_DEPTH) {
            throw refusal(node, TOO_DEEP);
        }
        if (size > MAX_SIZE) {
            throw refusal(
                    node, "The file is too large: its aliases make more than " + (MAX_SIZE >> 20) + " MiB of it.");
        }
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                size = expand(entry.getValueNode(), expand(entry.getKeyNode(), size, depth + 1), depth + 1);
            }
        } else if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                size = expand(item, size, depth + 1);
            }
        }
        return size;
    }
}
