using PvTwin.Formats.Json;
using PvTwin.Model.Metering;

namespace PvTwin.Core.Http;

/// <summary>A JSON body, whatever its content type claims.</summary>
public sealed record Body<T>(T Value) : IRequestPart<Body<T>>
{
    static async Task<Body<T>> IRequestPart<Body<T>>.ReadAsync(HttpContext context) =>
        new(
            TwinJson.Read<T>(
                await BodyBytes.ReadAsync(
                    context,
                    typeof(T) == typeof(ReadingsPush) ? BodyBytes.MaxReadingsBytes : BodyBytes.MaxJsonBytes
                )
            )
        );
}
