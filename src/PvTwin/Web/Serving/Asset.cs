using System.Collections.Frozen;
using System.IO.Compression;
using System.Security.Cryptography;

namespace PvTwin.Web.Serving;

/// <summary>
/// A script, style sheet or picture from inside the assembly. Its address holds its hash, so browsers keep it for good.
/// </summary>
internal sealed class Asset(byte[] plain, byte[] zipped, string hash)
{
    private const string Folder = "assets/";
    private const int HashDigits = 12;
    private const string CacheForAYear = "public, max-age=31536000, immutable";

    private static readonly FrozenDictionary<string, Lazy<Asset>> ByName = typeof(Asset)
        .Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
        .ToFrozenDictionary(resource => resource[Folder.Length..], resource => new Lazy<Asset>(() => Load(resource)));

    private string Hash => hash;

    public static string Address(string name) => $"/{Folder}{name}?v={ByName[name].Value.Hash}";

    /// <param name="v">The hash in the address. An old or missing one gets the file too, but not to keep.</param>
    public static Task ServeAsync(HttpContext http, string name, string? v)
    {
        if (!ByName.TryGetValue(name, out var asset))
        {
            return Results.NotFound().ExecuteAsync(http);
        }

        http.Response.Headers.CacheControl = v == asset.Value.Hash ? CacheForAYear : "no-cache";
        return asset.Value.SendAsync(http, MediaTypeOf(name));
    }

    private static Asset Load(string resource)
    {
        using var source = typeof(Asset).Assembly.GetManifestResourceStream(resource)!;
        var plain = new byte[source.Length];
        source.ReadExactly(plain);

        var hash = Convert.ToHexStringLower(SHA256.HashData(plain));
        return new Asset(plain, Gzip(plain), hash[..HashDigits]);
    }

    private static byte[] Gzip(byte[] plain)
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Optimal))
        {
            zip.Write(plain);
        }

        return zipped.ToArray();
    }

    private static string MediaTypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        };

    private Task SendAsync(HttpContext http, string mediaType)
    {
        var codings = http.Request.GetTypedHeaders().AcceptEncoding;
        var acceptsGzip = codings.Any(coding => coding.Value == "gzip" && coding.Quality != 0);

        var headers = http.Response.Headers;
        headers.Vary = "Accept-Encoding";
        headers.XContentTypeOptions = "nosniff";
        headers.ContentEncoding = acceptsGzip ? "gzip" : null;
        return Results.Bytes(acceptsGzip ? zipped : plain, $"{mediaType}; charset=utf-8").ExecuteAsync(http);
    }
}
