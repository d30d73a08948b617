using nietras.SeparatedValues;

namespace PvTwin.Formats;

/// <summary>A CSV file that ships inside this assembly. It is found by its file name, without a folder.</summary>
internal static class BundledTable
{
    public static byte[] Bytes(string fileName)
    {
        var assembly = typeof(BundledTable).Assembly;
        using var stream = assembly.GetManifestResourceStream(fileName)
            ?? throw new FileNotFoundException("The table is not bundled.", fileName);

        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <param name="read">Turns one row under the header into an item.</param>
    public static List<T> Read<T>(string fileName, SepReader.RowFunc<T> read)
    {
        var options = Sep.New(',').Reader() with { Unescape = true };
        using var reader = options.From(Bytes(fileName));
        return [.. reader.Enumerate(read)];
    }
}
