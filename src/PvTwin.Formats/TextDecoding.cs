using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PvTwin.Formats;

/// <summary>The one place where bytes become text: as Unicode if the bytes say so, and else as Windows-1252.</summary>
/// <remarks>
/// A stray byte in UTF-8 spoils only its own character, which becomes U+FFFD. <see cref="Model.Require.Text"/> refuses
/// a name that holds one.
/// </remarks>
internal static class TextDecoding
{
    private const char ByteOrderMark = '\uFEFF';
    private const char CtrlZ = '\u001A';

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-32 comes first, since its byte-order mark begins with that of UTF-16.</summary>
    private static readonly Encoding[] EncodingsWithByteOrderMark =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>
    /// The bytes with which UTF-8 begins accented Latin letters and signs such as €. In Windows-1252 they are Â, Ã, Å
    /// and â, which no word follows with the signs that would complete them. Other lead bytes prove nothing: ß before
    /// a closing quote is valid UTF-8 too.
    /// </summary>
    private static ReadOnlySpan<byte> TellingLeadBytes => [0xC2, 0xC3, 0xC5, 0xE2];

    /// <returns>Null if the bytes are not text.</returns>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        var decoded = EncodingOf(bytes).GetString(bytes);
        return AsText(decoded.TrimStart(ByteOrderMark));
    }

    /// <returns>Null unless the bytes are UTF-8, UTF-16 or UTF-32.</returns>
    public static string? DecodeUnicode(ReadOnlySpan<byte> bytes) =>
        UnicodeEncodingOf(bytes)?.GetString(bytes).TrimStart(ByteOrderMark);

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes)
    {
        if (UnicodeEncodingOf(bytes) is { } unicode)
        {
            return unicode;
        }

        return HoldsUtf8Character(bytes) ? Encoding.UTF8 : Windows1252;
    }

    /// <summary>Removes the Ctrl-Z with which DOS tools end a file, and the zeros with which loggers pad it.</summary>
    /// <returns>Null if the rest holds control characters that only binary files have.</returns>
    public static string? AsText(string decoded)
    {
        var text = decoded.TrimEnd('\0', CtrlZ);
        var isBinary = text.AsSpan().ContainsAnyInRange('\0', '\b');
        return isBinary ? null : text;
    }

    private static Encoding? UnicodeEncodingOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in EncodingsWithByteOrderMark)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // Without a byte-order mark, UTF-16 shows in the zero that goes with each Latin letter.
        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => null,
        };
    }

    /// <summary>Tells damaged UTF-8 from Windows-1252, by one character that only UTF-8 would write so.</summary>
    private static bool HoldsUtf8Character(ReadOnlySpan<byte> bytes)
    {
        var lead = bytes.IndexOfAny(TellingLeadBytes);
        while (lead >= 0)
        {
            if (Rune.DecodeFromUtf8(bytes[lead..], out _, out _) == OperationStatus.Done)
            {
                return true;
            }

            bytes = bytes[(lead + 1)..];
            lead = bytes.IndexOfAny(TellingLeadBytes);
        }

        return false;
    }
}
