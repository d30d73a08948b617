using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PvTwin.Formats.Tables;

/// <summary>
/// The one place where bytes become text: Unicode if the bytes say so, else Windows-1252. A stray byte in UTF-8 spoils only its own
/// character, which becomes U+FFFD. <see cref="Model.Require.Text"/> refuses a name that holds one.
/// </summary>
internal static class TextDecoding
{
    private static readonly Encoding Utf32BigEndian = new UTF32Encoding(bigEndian: true, byteOrderMark: true);
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <returns>Null if the bytes are not text.</returns>
    public static string? Decode(ReadOnlySpan<byte> bytes) =>
        AsText(EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF'));

    /// <returns>Null unless the bytes are UTF-8, UTF-16 or UTF-32.</returns>
    public static string? DecodeUnicode(ReadOnlySpan<byte> bytes) =>
        UnicodeOf(bytes)?.GetString(bytes).TrimStart('\uFEFF');

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        UnicodeOf(bytes) ?? (HoldsUtf8(bytes) ? Encoding.UTF8 : Windows1252);

    /// <summary>Old DOS tools end a file with Ctrl-Z, and loggers pad it with zeros.</summary>
    /// <returns>Null if it is no text.</returns>
    public static string? AsText(string decoded) =>
        decoded.TrimEnd('\0', '\u001A') is var text && text.AsSpan().ContainsAnyInRange('\0', '\b') ? null : text;

    /// <summary>
    /// Whether a Latin letter or a sign such as € is written as in UTF-8. In Windows-1252 that would be Â, Ã, Å or â followed by signs,
    /// which no word has. Other first bytes prove nothing: ß before a closing quote is valid UTF-8 too.
    /// </summary>
    private static bool HoldsUtf8(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> firstBytes = [0xC2, 0xC3, 0xC5, 0xE2];
        while (bytes.IndexOfAny(firstBytes) is var at and >= 0)
        {
            if (Rune.DecodeFromUtf8(bytes[at..], out _, out _) == OperationStatus.Done)
            {
                return true;
            }

            bytes = bytes[(at + 1)..];
        }

        return false;
    }

    private static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes)
    {
        foreach (
            var marked in new[]
            {
                Encoding.UTF32,
                Utf32BigEndian,
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
            }
        )
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                return marked;
            }
        }

        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
        };
    }
}
