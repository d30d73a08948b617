using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace PvTwin.Identity;

/// <summary>A key to an account. Only its hash is kept; keys are 256 random bits, so a slow hash would add nothing.</summary>
public sealed record ApiKey(Guid Id, Guid AccountId, string Sha256)
{
    public string Name { get; init; } = "First key";

    /// <summary>The one system to which it may push readings; null for a key that may do all that its account may.</summary>
    public Guid? PushSystemId { get; init; }

    public DateTimeOffset? CreatedAt { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>In UTC.</summary>
    public DateOnly? LastUsedOn { get; init; }

    internal static string NewSecret() => "pvt_" + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    internal static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    internal static (ApiKey Key, string Secret) Issue(Guid accountId, DateTimeOffset now)
    {
        var secret = NewSecret();
        return (new ApiKey(Guid.NewGuid(), accountId, Hash(secret)) { CreatedAt = now }, secret);
    }

    internal bool IsValidAt(DateTimeOffset now) => !(ExpiresAt <= now);
}
