using System.Text;
using PvTwin.Model;

namespace PvTwin.Sources;

/// <summary>All settings at once. Credentials are encrypted and never returned, so they are given each time.</summary>
public sealed record SetSource : SourceSpec
{
    private const int MaxUsernameLength = 200;
    private const int MaxSecretLength = 500;

    public string? Token { get; init; }

    public string? Username { get; init; }

    public string? Password { get; init; }

    /// <exception cref="InvalidInputException">A login is incomplete, or comes together with a token.</exception>
    internal void CheckCredentials()
    {
        if (Token is not null)
        {
            Require.That(Username is null && Password is null, "token", SourceSpecMessages.TokenWithLogin());
            Require.That(Token.All(IsVisibleAscii), "token", SourceSpecMessages.NotAToken());
        }

        Require.That(Username is not null || Password is null, "username", SourceSpecMessages.NeededToo());
        Require.That(Password is not null || Username is null, "password", SourceSpecMessages.NeededToo());
        Require.Text(Token, MaxSecretLength, "token");
        Require.Text(Username, MaxUsernameLength, "username");
        Require.Text(Password, MaxSecretLength, "password");
    }

    /// <returns>The value of the Authorization header; null without credentials.</returns>
    internal string? Authorization()
    {
        if (Token is not null)
        {
            return $"Token {Token}";
        }

        if (Username is null)
        {
            return null;
        }

        var login = Encoding.UTF8.GetBytes($"{Username}:{Password}");
        return $"Basic {Convert.ToBase64String(login)}";
    }

    private static bool IsVisibleAscii(char character) => character is > ' ' and <= '~';
}
