using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace PvTwin.Core.Http;

/// <summary>Reads a body up to its limit, and refuses a longer one as soon as that is known.</summary>
internal static class BodyBytes
{
    public const int Megabyte = 1024 * 1024;
    public const int MaxJsonBytes = Megabyte;
    public const int MaxReadingsBytes = 16 * Megabyte;
    public const int MaxTableBytes = 64 * Megabyte;

    /// <summary>Reads a file, which must be the whole body and not a part of a form.</summary>
    public static Task<byte[]> ReadFileAsync(HttpContext context, int maxBytes)
    {
        var contentType = context.Request.ContentType ?? "";
        if (contentType.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(StatusCodes.Status415UnsupportedMediaType, RequestMessages.FileSentAsForm());
        }

        return ReadAsync(context, maxBytes);
    }

    public static async Task<byte[]> ReadAsync(HttpContext context, int maxBytes)
    {
        var announcedBytes = context.Request.ContentLength ?? 0;
        RefuseIfTooLarge(announcedBytes, maxBytes);
        LiftServerLimit(context);

        using var body = new MemoryStream(capacity: (int)announcedBytes);
        var reader = context.Request.BodyReader;
        ReadResult read;
        do
        {
            read = await reader.ReadAsync(context.RequestAborted);
            RefuseIfTooLarge(body.Length + read.Buffer.Length, maxBytes);
            foreach (var segment in read.Buffer)
            {
                body.Write(segment.Span);
            }

            reader.AdvanceTo(read.Buffer.End);
        } while (!read.IsCompleted);

        // A body of the announced length fills the buffer exactly, and need not be copied.
        return body.Length == body.Capacity ? body.GetBuffer() : body.ToArray();
    }

    private static void RefuseIfTooLarge(long bytes, int maxBytes)
    {
        if (bytes > maxBytes)
        {
            var reason = RequestMessages.BodyTooLarge(maxBytes / Megabyte);
            throw new RefusalException(StatusCodes.Status413PayloadTooLarge, reason);
        }
    }

    /// <summary>The web server has one limit for all routes, which is too low for files.</summary>
    private static void LiftServerLimit(HttpContext context)
    {
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
        {
            serverLimit.MaxRequestBodySize = null;
        }
    }
}
