using System.Collections.Frozen;
using System.IO.Compression;
using System.Security.Cryptography;

namespace PvTwin.Web.Serving;

/// <summary>A script, style sheet or picture from inside the assembly. Its address holds its hash, so browsers keep it for good.</summary>
internal sealed class Asset
{
    private const string Folder = "assets/";

    private static readonly FrozenDictionary<string, Lazy<Asset>> All = typeof(Asset)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToFrozenDictionary(name => name[Folder.Length..], name => new Lazy<Asset>(() => new Asset(name)));

    private readonly byte[] plain,
        zipped;
    private readonly string hash;

    private Asset(string resource)
    {
        using var source = typeof(Asset).Assembly.GetManifestResourceStream(resource)!;
        source.ReadExactly(plain = new byte[source.Length]);
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            zip.Write(plain);
        }

        (zipped, hash) = (packed.ToArray(), Convert.ToHexStringLower(SHA256.HashData(plain))[..12]);
    }

    public static string Address(string name) => $"/{Folder}{name}?v={All[name].Value.hash}";

    public static Task ServeAsync(HttpContext http, string name, string? v)
    {
        if (All.GetValueOrDefault(name)?.Value is not { } asset)
        {
            return Results.NotFound().ExecuteAsync(http);
        }

        var (headers, isZipped) = (
            http.Response.Headers,
            http.Request.GetTypedHeaders().AcceptEncoding.Any(coding => coding.Value == "gzip" && coding.Quality != 0)
        );
        headers.CacheControl = v == asset.hash ? "public, max-age=31536000, immutable" : "no-cache";
        (headers.Vary, headers.XContentTypeOptions, headers.ContentEncoding) = (
            "Accept-Encoding",
            "nosniff",
            isZipped ? "gzip" : null
        );
        var type = Path.GetExtension(name) switch
        {
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        };
        return Results.Bytes(isZipped ? asset.zipped : asset.plain, type + "; charset=utf-8").ExecuteAsync(http);
    }
}
