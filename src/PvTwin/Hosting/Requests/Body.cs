using Microsoft.AspNetCore.Http.Features;
using PvTwin.Formats.Json;
using PvTwin.Formats.Meters;
using PvTwin.Model.Metering;

namespace PvTwin.Hosting.Requests;

/// <summary>A JSON body, whatever its content type claims.</summary>
public sealed record Body<T>(T Value) : IRequestPart<Body<T>>
{
    static async Task<Body<T>> IRequestPart<Body<T>>.ReadAsync(HttpContext context) => new(TwinJson.Read<T>(
        await BodyBytes.ReadAsync(context, typeof(T) == typeof(ReadingsPush) ? BodyBytes.MaxReadingsBytes : BodyBytes.MaxJsonBytes)));
}

/// <summary>A file sent as the body.</summary>
public sealed record Upload(byte[] Bytes) : IRequestPart<Upload>
{
    static async Task<Upload> IRequestPart<Upload>.ReadAsync(HttpContext context) => new(await BodyBytes.ReadFileAsync(context, BodyBytes.MaxTableBytes));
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

    static async Task<LargeUpload> IRequestPart<LargeUpload>.ReadAsync(HttpContext context) => new(await BodyBytes.ReadFileAsync(context, MeterFile.MaxBytes));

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

internal static class BodyBytes
{
    public const int MaxJsonBytes = 1 << 20;
    public const int MaxReadingsBytes = 16 << 20;
    public const int MaxTableBytes = 64 << 20;

    public static Task<byte[]> ReadFileAsync(HttpContext context, int maxBytes)
    {
        Refusal.Unless(
            context.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) != true,
            StatusCodes.Status415UnsupportedMediaType,
            "Send the file's bytes as the body, not as a form. With curl, that is --data-binary @FILE.");
        return ReadAsync(context, maxBytes);
    }

    public static async Task<byte[]> ReadAsync(HttpContext context, int maxBytes)
    {
        void Admit(long? bytes) => Refusal.Unless(
            !(bytes > maxBytes),
            StatusCodes.Status413PayloadTooLarge,
            $"The body is larger than {maxBytes >> 20} MB, which is the limit. Send it in parts.");

        Admit(context.Request.ContentLength);
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
        {
            serverLimit.MaxRequestBodySize = null;
        }

        using var body = new MemoryStream((int)(context.Request.ContentLength ?? 0));
        var reader = context.Request.BodyReader;
        for (var isComplete = false; !isComplete;)
        {
            var read = await reader.ReadAsync(context.RequestAborted);
            Admit(body.Length + read.Buffer.Length);
            foreach (var segment in read.Buffer)
            {
                body.Write(segment.Span);
            }

            reader.AdvanceTo(read.Buffer.End);
            isComplete = read.IsCompleted;
        }

        return body.Length == body.Capacity ? body.GetBuffer() : body.ToArray();
    }
}
