using PvTwin.Formats.Meters;

namespace PvTwin.Core.Http;

/// <summary>A file that may hold a system's whole history. It can be read once.</summary>
/// <remarks>
/// Each step of reading allocates several times the file's size in large arrays. Left alone, the garbage collector
/// would keep one step's arrays until the next had allocated as much again, so it is called between the steps.
/// </remarks>
public sealed class LargeUpload(byte[] bytes) : IRequestPart<LargeUpload>
{
    private const int CollectAboveBytes = 16 * BodyBytes.Megabyte;

    private readonly bool isLarge = bytes.Length > CollectAboveBytes;
    private byte[] content = bytes;

    /// <summary>Reads the file in one step, and lets go of its bytes.</summary>
    public T Read<T>(Func<byte[], T> read)
    {
        CollectGarbage();
        var result = read(content);

        content = [];
        CollectGarbage();
        return result;
    }

    /// <summary>Reads the file in two steps. The bytes are no longer held during the second.</summary>
    public T Read<TParsed, T>(Func<byte[], TParsed> parse, Func<TParsed, T> convert)
    {
        var result = ParseAndConvert(parse, convert);
        CollectGarbage();
        return result;
    }

    static async Task<LargeUpload> IRequestPart<LargeUpload>.ReadAsync(HttpContext context) =>
        new(await BodyBytes.ReadFileAsync(context, MeterFile.MaxBytes));

    /// <summary>A method of its own, so that afterwards no local variable holds what was parsed.</summary>
    private T ParseAndConvert<TParsed, T>(Func<byte[], TParsed> parse, Func<TParsed, T> convert) =>
        convert(Read(parse));

    private void CollectGarbage()
    {
        if (isLarge)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}
