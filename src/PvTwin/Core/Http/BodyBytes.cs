using Microsoft.AspNetCore.Http.Features;

namespace PvTwin.Core.Http;

/// <summary>Reads a body up to its limit, and refuses a longer one as soon as that is known.</summary>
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
            "Send the file's bytes as the body, not as a form. With curl, that is --data-binary @FILE."
        );
        return ReadAsync(context, maxBytes);
    }

    public static async Task<byte[]> ReadAsync(HttpContext context, int maxBytes)
    {
        void Admit(long? bytes) =>
            Refusal.Unless(
                !(bytes > maxBytes),
                StatusCodes.Status413PayloadTooLarge,
                $"The body is larger than {maxBytes >> 20} MB, which is the limit. Send it in parts."
            );

        Admit(context.Request.ContentLength);
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
        {
            serverLimit.MaxRequestBodySize = null;
        }

        using var body = new MemoryStream((int)(context.Request.ContentLength ?? 0));
        var reader = context.Request.BodyReader;
        for (var isComplete = false; !isComplete; )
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
