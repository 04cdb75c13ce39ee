package likewise.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text in whichever encoding an editor saved it. */
public final class Text {
    private Text() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. JSON starts with an ASCII character, so the
     * zero bytes at the start tell the width. Anything else is read as Windows-1252, which can only affect a name.
     */
    public static String decode(byte[] bytes) {
        String text;
        try {
            text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replace("\uFEFF", "").replace("\u001A", "");
    }

    /**
     * Decodes a short name from a binary file, such as a track's, as UTF-8 or else Windows-1252. The result is one
     * trimmed line.
     */
    public static String decodeLabel(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        String text = utf8.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-1252")) : utf8;
        return text.replaceAll("[\\p{Cc}\\uFEFF]", " ").strip();
    }

    private static Charset charset(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
