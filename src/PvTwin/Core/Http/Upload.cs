using PvTwin.Formats.Meters;

namespace PvTwin.Core.Http;

/// <summary>A file sent as the body.</summary>
public sealed record Upload(byte[] Bytes) : IRequestPart<Upload>
{
    static async Task<Upload> IRequestPart<Upload>.ReadAsync(HttpContext context) =>
        new(await BodyBytes.ReadFileAsync(context, BodyBytes.MaxTableBytes));
}

/// <summary>A file that may hold a system's whole history.</summary>
public sealed class LargeUpload(byte[] bytes) : IRequestPart<LargeUpload>
{
    private const int CollectAboveBytes = 16 << 20;

    private readonly bool isLarge = bytes.Length > CollectAboveBytes;
    private byte[] content = bytes;

    /// <summary>
    /// Reads the file, once. Each step takes several times its size in large arrays, which the collector would leave until the next
    /// has taken as much again; so it is called between them.
    /// </summary>
    public T Read<T>(Func<byte[], T> read)
    {
        Collect();
        var result = read(content);
        content = [];
        Collect();
        return result;
    }

    /// <summary>The same with a second step, for which the bytes are no longer held.</summary>
    public T Read<TParsed, T>(Func<byte[], TParsed> parse, Func<TParsed, T> convert)
    {
        var result = Both(parse, convert);
        Collect();
        return result;
    }

    static async Task<LargeUpload> IRequestPart<LargeUpload>.ReadAsync(HttpContext context) =>
        new(await BodyBytes.ReadFileAsync(context, MeterFile.MaxBytes));

    /// <summary>A method of its own, so that no local still holds what was parsed.</summary>
    private T Both<TParsed, T>(Func<byte[], TParsed> parse, Func<TParsed, T> convert) => convert(Read(parse));

    private void Collect()
    {
        if (isLarge)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
