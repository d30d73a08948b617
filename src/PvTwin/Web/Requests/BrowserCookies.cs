using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using PvTwin.Formats.Words;
using PvTwin.Identity;

namespace PvTwin.Web.Requests;

/// <summary>What a browser keeps: a secret, its language and colours, and messages for the next page.</summary>
internal sealed class BrowserCookies
{
    private const string LanguageName = "pvtwin-language",
        ThemeName = "pvtwin-theme",
        NoticesName = "pvtwin-notices";
    private const int MaxNoticeBytes = 2800;

    private readonly HttpContext http;
    private string? secret;

    public BrowserCookies(HttpContext http) =>
        secret = (this.http = http).Request.Cookies[SecretName] is { Length: 64 } sent ? sent : null;

    /// <summary>Whether the browser speaks HTTPS, to this service or to a proxy before it.</summary>
    public bool IsSecure =>
        http.Request.IsHttps
        || http.Request.Headers["X-Forwarded-Proto"].ToString().StartsWith("https", StringComparison.Ordinal);

    public bool IsNew => secret is null;

    /// <summary>That of the session. A visitor without one gets a secret that is stored nowhere, for the sign-in form's token.</summary>
    public string Secret => secret ?? Renew(null);

    /// <summary>Every form carries it. Another site cannot work it out, as it cannot read the cookie.</summary>
    public string FormToken => ApiKey.Hash("form " + Secret);

    public Language Language =>
        (
            http.Request.Cookies[LanguageName]
            ?? http.Request.GetTypedHeaders()
                .AcceptLanguage.OrderByDescending(wish => wish.Quality ?? 1)
                .Select(wish => wish.Value.ToString().Split('-')[0].ToLowerInvariant())
                .FirstOrDefault(code => code is "de" or "en")
        ) == "de"
            ? Language.De
            : Language.En;

    /// <summary>Null to follow the device.</summary>
    public string? Theme => http.Request.Cookies[ThemeName] is ("light" or "dark") and var theme ? theme : null;

    /// <summary>Cookies do not tell ports apart, and the demo runs beside the service.</summary>
    private string SecretName => $"{(IsSecure ? "__Host-" : "")}pvtwin{http.Request.Host.Port}";

    public static IResult SetLook(HttpContext http, string? language, string? theme, string? back)
    {
        var cookies = new BrowserCookies(http);
        if (language is "de" or "en")
        {
            cookies.Set(LanguageName, language, TimeSpan.FromDays(365));
        }

        if (theme is "light" or "dark" or "auto")
        {
            cookies.Set(ThemeName, theme, TimeSpan.FromDays(365));
        }

        return Results.LocalRedirect(OwnAddress(back));
    }

    /// <summary>The address if it lies on this site, else the home page.</summary>
    public static string OwnAddress(string? address) =>
        address is ['/', not ('/' or '\\'), ..] && address.All(letter => letter is > ' ' and <= '~') ? address : "/";

    /// <summary>Whether the request comes from one of this site's own pages.</summary>
    public bool PassesCsrfCheck(string? token) =>
        !IsNew
        && http.Request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin" or "none"
        && CryptographicOperations.FixedTimeEquals(
            Encoding.UTF8.GetBytes(token ?? ""),
            Encoding.UTF8.GetBytes(FormToken)
        );

    /// <param name="sessionSecret">Null for a visitor.</param>
    public string Renew(string? sessionSecret)
    {
        Set(SecretName, secret = sessionSecret ?? Ticket.NewSecret(), Ticket.SessionTime);
        return secret;
    }

    /// <summary>Keeps as many as fit into a cookie.</summary>
    public void Leave(Notice[] notices)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(notices);
        if (json.Length > MaxNoticeBytes)
        {
            Leave(notices[..^1]);
            return;
        }

        Set(NoticesName, Base64Url.EncodeToString(json), TimeSpan.FromMinutes(2));
    }

    public IEnumerable<Notice> TakeNotices()
    {
        if (http.Request.Cookies[NoticesName] is not { } left)
        {
            return [];
        }

        Set(NoticesName, "", TimeSpan.Zero);
        try
        {
            return (JsonSerializer.Deserialize<Notice?[]>(Base64Url.DecodeFromChars(left)) ?? []).OfType<Notice>();
        }
        catch (Exception fault) when (fault is JsonException or FormatException)
        {
            return [];
        }
    }

    private void Set(string name, string value, TimeSpan life) =>
        http.Response.Cookies.Append(
            name,
            value,
            new CookieOptions
            {
                HttpOnly = true,
                Secure = IsSecure,
                SameSite = SameSiteMode.Lax,
                MaxAge = life,
            }
        );
}
