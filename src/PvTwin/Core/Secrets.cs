using System.Security.Cryptography;
using System.Text;

namespace PvTwin.Core;

/// <summary>Encrypts credentials for the database (AES-256-GCM), with a key that is never in it.</summary>
public sealed class Secrets(ServiceSettings settings)
{
    public const string KeyVariable = "PVTWIN_SECRET_KEY";
    private const int NonceBytes = 12,
        TagBytes = 16;

    private readonly Lock making = new();

    private byte[] Key
    {
        get
        {
            lock (making)
            {
                return field ??= HKDF.DeriveKey(
                    HashAlgorithmName.SHA256,
                    Encoding.UTF8.GetBytes(settings.SecretKey ?? KeyInFile()),
                    32,
                    info: [.. "pvtwin secrets"u8]
                );
            }
        }
    }

    /// <param name="owner">What the secret belongs to. It opens for nothing else.</param>
    public string Seal(string secret, Guid owner)
    {
        var plain = Encoding.UTF8.GetBytes(secret);
        var box = new byte[NonceBytes + TagBytes + plain.Length];
        RandomNumberGenerator.Fill(box.AsSpan(0, NonceBytes));
        using var cipher = new AesGcm(Key, TagBytes);
        cipher.Encrypt(
            box.AsSpan(0, NonceBytes),
            plain,
            box.AsSpan(NonceBytes + TagBytes),
            box.AsSpan(NonceBytes, TagBytes),
            owner.ToByteArray()
        );
        return Convert.ToBase64String(box);
    }

    /// <returns>Null if it was sealed under another key.</returns>
    public string? Open(string sealedSecret, Guid owner)
    {
        var box = Convert.FromBase64String(sealedSecret);
        var plain = new byte[box.Length - NonceBytes - TagBytes];
        using var cipher = new AesGcm(Key, TagBytes);
        try
        {
            cipher.Decrypt(
                box.AsSpan(0, NonceBytes),
                box.AsSpan(NonceBytes + TagBytes),
                box.AsSpan(NonceBytes, TagBytes),
                plain,
                owner.ToByteArray()
            );
            return Encoding.UTF8.GetString(plain);
        }
        catch (AuthenticationTagMismatchException)
        {
            return null;
        }
    }

    private string KeyInFile()
    {
        var path = settings.SecretKeyFile
            ?? throw new SetupException($"Credentials cannot be stored until the operator sets {KeyVariable}.");
        try
        {
            if (!File.Exists(path))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                using var file = PrivateFile.Create(path);
                file.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(64)));
                file.Flush(flushToDisk: true);
            }

            return File.ReadAllText(path).Trim();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new SetupException(
                $"Credentials cannot be stored, as the data folder is not writable. The operator can set {KeyVariable}."
            );
        }
    }
}
