using System.Net.Http.Headers;
using System.Net.Mime;
using System.Security.Cryptography;
using System.Text;

namespace PvTwin.Alerts;

/// <summary>The body of a webhook call, signed as the Standard Webhooks specification has it.</summary>
internal sealed record SignedPayload(Guid Id, long UnixSeconds, byte[] Body, string Signature)
{
    private const string SecretPrefix = "whsec_";
    private const int SecretBytes = 32;

    public static string NewSecret() =>
        SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(SecretBytes));

    public static SignedPayload Of(Guid id, byte[] body, string secret, DateTimeOffset now)
    {
        var unixSeconds = now.ToUnixTimeSeconds();
        var key = Convert.FromBase64String(secret[SecretPrefix.Length..]);
        byte[] signedContent = [.. Encoding.UTF8.GetBytes($"{id}.{unixSeconds}."), .. body];
        var signature = Convert.ToBase64String(HMACSHA256.HashData(key, signedContent));
        return new SignedPayload(id, unixSeconds, body, signature);
    }

    public HttpRequestMessage RequestTo(Uri url)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = new ByteArrayContent(Body) };
        request.Content.Headers.ContentType = new MediaTypeHeaderValue(MediaTypeNames.Application.Json);
        request.Headers.Add("webhook-id", $"{Id}");
        request.Headers.Add("webhook-timestamp", $"{UnixSeconds}");
        request.Headers.Add("webhook-signature", $"v1,{Signature}");
        return request;
    }
}
