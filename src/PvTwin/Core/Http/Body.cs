using PvTwin.Formats.Json;
using PvTwin.Model.Metering;

namespace PvTwin.Core.Http;

/// <summary>A JSON body, whatever its content type claims.</summary>
public sealed record Body<T>(T Value) : IRequestPart<Body<T>>
{
    static async Task<Body<T>> IRequestPart<Body<T>>.ReadAsync(HttpContext context)
    {
        var maxBytes = typeof(T) == typeof(ReadingsPush) ? BodyBytes.MaxReadingsBytes : BodyBytes.MaxJsonBytes;
        var json = await BodyBytes.ReadAsync(context, maxBytes);
        return new Body<T>(TwinJson.Read<T>(json));
    }
}
