namespace PvTwin.Core.Http;

/// <summary>A file sent as the body.</summary>
public sealed record Upload(byte[] Bytes) : IRequestPart<Upload>
{
    static async Task<Upload> IRequestPart<Upload>.ReadAsync(HttpContext context) =>
        new(await BodyBytes.ReadFileAsync(context, BodyBytes.MaxTableBytes));
}
