using nietras.SeparatedValues;

namespace PvTwin.Formats;

/// <summary>A CSV file that ships inside this assembly.</summary>
internal static class BundledTable
{
    public static byte[] Bytes(string fileName)
    {
        using var stream = typeof(BundledTable).Assembly.GetManifestResourceStream(fileName)
            ?? throw new FileNotFoundException("The table is not bundled.", fileName);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static List<T> Read<T>(string fileName, SepReader.RowFunc<T> read)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).From(Bytes(fileName));
        return [.. reader.Enumerate(read)];
    }
}
