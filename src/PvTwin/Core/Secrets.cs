using System.Security.Cryptography;
using System.Text;

namespace PvTwin.Core;

/// <summary>
/// Encrypts credentials for the database with AES-256-GCM, under a key that is never in the database. A sealed secret
/// is the nonce, the tag and the ciphertext, in that order, in Base64.
/// </summary>
public sealed class Secrets(ServiceSettings settings)
{
    public const string KeyVariable = "PVTWIN_SECRET_KEY";

    private const int KeyBytes = 32;
    private const int NonceBytes = 12;
    private const int TagBytes = 16;
    private const int HeaderBytes = NonceBytes + TagBytes;
    private const int KeyFileHexDigits = 64;

    private readonly Lock keyLock = new();

    /// <summary>The key is derived when first needed, so a service that stores no credentials needs none.</summary>
    private byte[] Key
    {
        get
        {
            lock (keyLock)
            {
                return field ??= DeriveKey(settings.SecretKey ?? ReadOrCreateKeyFile());
            }
        }
    }

    /// <summary>Encrypts a secret.</summary>
    /// <param name="owner">The id of what the secret belongs to. Decrypting it needs the same id.</param>
    public string Seal(string secret, Guid owner)
    {
        var plaintext = Encoding.UTF8.GetBytes(secret);
        var nonce = RandomNumberGenerator.GetBytes(NonceBytes);
        var tag = new byte[TagBytes];
        var ciphertext = new byte[plaintext.Length];

        using var cipher = new AesGcm(Key, TagBytes);
        cipher.Encrypt(nonce, plaintext, ciphertext, tag, associatedData: owner.ToByteArray());
        return Convert.ToBase64String([.. nonce, .. tag, .. ciphertext]);
    }

    /// <summary>Decrypts what <see cref="Seal"/> returned.</summary>
    /// <returns>Null if it was sealed under another key.</returns>
    public string? Open(string sealedSecret, Guid owner)
    {
        var bytes = Convert.FromBase64String(sealedSecret);
        var nonce = bytes[..NonceBytes];
        var tag = bytes[NonceBytes..HeaderBytes];
        var ciphertext = bytes[HeaderBytes..];
        var plaintext = new byte[ciphertext.Length];

        using var cipher = new AesGcm(Key, TagBytes);
        try
        {
            cipher.Decrypt(nonce, ciphertext, tag, plaintext, associatedData: owner.ToByteArray());
            return Encoding.UTF8.GetString(plaintext);
        }
        catch (AuthenticationTagMismatchException)
        {
            return null;
        }
    }

    private static byte[] DeriveKey(string operatorKey)
    {
        var keyMaterial = Encoding.UTF8.GetBytes(operatorKey);
        return HKDF.DeriveKey(HashAlgorithmName.SHA256, keyMaterial, KeyBytes, info: [.. "pvtwin secrets"u8]);
    }

    private static void CreateKeyFile(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = PrivateFile.Create(path);
        file.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(KeyFileHexDigits)));
        file.Flush(flushToDisk: true);
    }

    private string ReadOrCreateKeyFile()
    {
        var path = settings.SecretKeyFile ?? throw new SetupException(SecretMessages.NoKey());
        try
        {
            if (!File.Exists(path))
            {
                CreateKeyFile(path);
            }

            return File.ReadAllText(path).Trim();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(SecretMessages.KeyFileNotWritable());
        }
    }
}
