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

/** Reads the CMSIS-SVD files that are packaged beside this class, and only the parts of the format that they use. */
final class SvdReader {
    private record Element(String tag, @Nullable String derivedFrom, StringBuilder text, List<Element> children) {
        Optional<Element> child(String wanted) {
            for (Element child : children) {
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
        List<Element> members(String list) {
            Map<String, Element> resolved = new LinkedHashMap<>();
            for (Element member : child(list).map(Element::children).orElse(List.of())) {
                List<Element> parts = new ArrayList<>(member.children);
                if (member.derivedFrom != null) {
                    parts.addAll(Objects.requireNonNull(resolved.get(member.derivedFrom)).children);
                }
                resolved.put(member.name(), new Element(member.tag, null, member.text, parts));
            }
            return List.copyOf(resolved.values());
        }
    }

    private SvdReader() {}

    static List<Svd.Device> read(String resource) {
        try (InputStream in = Objects.requireNonNull(SvdReader.class.getResourceAsStream(resource), resource)) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            xml.nextTag();
            return element(xml).members("peripherals").stream()
                    .map(SvdReader::device)
                    .toList();
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("The packaged " + resource + " cannot be read", e);
        }
    }

    private static Element element(XMLStreamReader xml) throws XMLStreamException {
        Element element = new Element(
                xml.getLocalName(), xml.getAttributeValue(null, "derivedFrom"), new StringBuilder(), new ArrayList<>());
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                element.children().add(element(xml));
            } else if (xml.isCharacters()) {
                element.text().append(xml.getText());
            }
        }
        return element;
    }

    private static Svd.Device device(Element element) {
        return new Svd.Device(
                element.name(),
                element.number("baseAddress", 0),
                element.members("registers").stream().map(SvdReader::register).toList());
    }

    private static Svd.Register register(Element element) {
        Access access = element.access(Access.READ_WRITE);
        List<Svd.Field> fields = new ArrayList<>();
        for (Element field : element.members("fields")) {
            fields.add(new Svd.Field(
                    field.name(), field.number("bitOffset", 0), field.number("bitWidth", 1), field.access(access)));
        }
        return new Svd.Register(
                element.name(),
                element.number("addressOffset", 0),
                element.number("size", Integer.SIZE),
                access,
                element.number("resetValue", 0),
                List.copyOf(fields));
    }
}
