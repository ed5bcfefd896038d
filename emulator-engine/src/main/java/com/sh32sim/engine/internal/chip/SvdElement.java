package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Access;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element of a CMSIS-SVD file that is packaged beside this class. */
record SvdElement(String tag, @Nullable String derivedFrom, StringBuilder text, List<SvdElement> children) {
    static SvdElement root(String resource) {
        try (InputStream in = Objects.requireNonNull(SvdElement.class.getResourceAsStream(resource), resource)) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            xml.nextTag();
            return read(xml);
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("The packaged " + resource + " cannot be read", e);
        }
    }

    private static SvdElement read(XMLStreamReader xml) throws XMLStreamException {
        SvdElement element = new SvdElement(
                xml.getLocalName(), xml.getAttributeValue(null, "derivedFrom"), new StringBuilder(), new ArrayList<>());
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                element.children.add(read(xml));
            } else if (xml.isCharacters()) {
                element.text.append(xml.getText());
            }
        }
        return element;
    }

    Optional<SvdElement> child(String wanted) {
        for (SvdElement child : children) {
            if (child.tag.equals(wanted)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    String text(String wanted, String fallback) {
        return child(wanted).map(child -> child.text.toString().strip()).orElse(fallback);
    }

    String name() {
        return text("name", "");
    }

    int number(String wanted, int fallback) {
        return Long.decode(text(wanted, Integer.toString(fallback))).intValue();
    }

    Access access(Access fallback) {
        return switch (text("access", "")) {
            case "read-write" -> Access.READ_WRITE;
            case "read-only" -> Access.READ_ONLY;
            case "write-only" -> Access.WRITE_ONLY;
            default -> fallback;
        };
    }

    /** The members of a list such as {@code registers}, each with what it inherits behind what it states. */
    List<SvdElement> members(String list) {
        Map<String, SvdElement> resolved = new LinkedHashMap<>();
        for (SvdElement member : child(list).map(SvdElement::children).orElse(List.of())) {
            List<SvdElement> parts = new ArrayList<>(member.children);
            if (member.derivedFrom != null) {
                parts.addAll(Objects.requireNonNull(resolved.get(member.derivedFrom)).children);
            }
            resolved.put(member.name(), new SvdElement(member.tag, member.derivedFrom, member.text, parts));
        }
        return List.copyOf(resolved.values());
    }
}
