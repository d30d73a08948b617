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
    private const string LanguageCookie = "pvtwin-language";
    private const string ThemeCookie = "pvtwin-theme";
    private const string NoticesCookie = "pvtwin-notices";

    /// <summary>That of <see cref="Ticket.NewSecret"/>.</summary>
    private const int SecretLength = 64;

    /// <summary>In Base64, this still fits into the 4096 bytes that browsers allow a cookie.</summary>
    private const int MaxNoticeBytes = 2800;

    private static readonly TimeSpan PreferenceLife = TimeSpan.FromDays(365);
    private static readonly TimeSpan NoticeLife = TimeSpan.FromMinutes(2);

    private readonly HttpContext http;
    private string? secret;

    public BrowserCookies(HttpContext http)
    {
        this.http = http;
        var sent = http.Request.Cookies[SecretCookie];
        secret = sent?.Length == SecretLength ? sent : null;
    }

    /// <summary>Whether the browser speaks HTTPS, to this service or to a proxy before it.</summary>
    public bool IsSecure =>
        http.Request.IsHttps || Header("X-Forwarded-Proto").StartsWith("https", StringComparison.Ordinal);

    /// <summary>Whether the browser has no secret yet.</summary>
    public bool IsNew => secret is null;

    /// <summary>
    /// The session's secret. A visitor without a session gets one that is stored nowhere, for the sign-in form's token.
    /// </summary>
    public string Secret => secret ?? Renew(sessionSecret: null);

    /// <summary>Every form carries it. Another site cannot work it out, as it cannot read the cookie.</summary>
    public string FormToken => ApiKey.Hash("form " + Secret);

    /// <summary>The one chosen on a page, else the one that the browser prefers, else English.</summary>
    public Language Language
    {
        get
        {
            var code = http.Request.Cookies[LanguageCookie] ?? PreferredLanguageCode();
            return code == "de" ? Language.De : Language.En;
        }
    }

    /// <summary>Null to follow the device.</summary>
    public string? Theme
    {
        get
        {
            var theme = http.Request.Cookies[ThemeCookie];
            return theme is "light" or "dark" ? theme : null;
        }
    }

    /// <summary>
    /// The name holds the port, as cookies do not tell ports apart and the demo runs beside the service. Its prefix
    /// keeps other hosts of the domain from setting it.
    /// </summary>
    private string SecretCookie
    {
        get
        {
            var prefix = IsSecure ? "__Host-" : "";
            return $"{prefix}pvtwin{http.Request.Host.Port}";
        }
    }

    /// <summary>The endpoint that keeps a choice of language or colours, and returns to the page.</summary>
    public static IResult SetLook(HttpContext http, string? language, string? theme, string? back)
    {
        var cookies = new BrowserCookies(http);
        if (language is "de" or "en")
        {
            cookies.Set(LanguageCookie, language, PreferenceLife);
        }

        if (theme is "light" or "dark" or "auto")
        {
            cookies.Set(ThemeCookie, theme, PreferenceLife);
        }

        return Results.LocalRedirect(OwnAddress(back));
    }

    /// <summary>The address if it lies on this site, else the home page.</summary>
    public static string OwnAddress(string? address)
    {
        // Browsers read "//host" and "/\host" as another site.
        if (address is not ['/', not ('/' or '\\'), ..])
        {
            return "/";
        }

        var isPrintableAscii = address.All(letter => letter is > ' ' and <= '~');
        return isPrintableAscii ? address : "/";
    }

    /// <summary>Whether the request comes from one of this site's own pages.</summary>
    public bool PassesCsrfCheck(string? token)
    {
        var isFromElsewhere = Header("Sec-Fetch-Site") is not ("" or "same-origin" or "none");
        if (IsNew || isFromElsewhere)
        {
            return false;
        }

        var sent = Encoding.UTF8.GetBytes(token ?? "");
        var expected = Encoding.UTF8.GetBytes(FormToken);
        return CryptographicOperations.FixedTimeEquals(sent, expected);
    }

    /// <summary>Gives the browser a new secret.</summary>
    /// <param name="sessionSecret">Null for a visitor.</param>
    public string Renew(string? sessionSecret)
    {
        secret = sessionSecret ?? Ticket.NewSecret();
        Set(SecretCookie, secret, Ticket.SessionTime);
        return secret;
    }

    /// <summary>Leaves notices for the next page: as many as fit into a cookie.</summary>
    public void Leave(Notice[] notices)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(notices);
        if (json.Length > MaxNoticeBytes)
        {
            Leave(notices[..^1]);
            return;
        }

        Set(NoticesCookie, Base64Url.EncodeToString(json), NoticeLife);
    }

    /// <summary>The notices that the page before left. The browser then forgets them.</summary>
    public IEnumerable<Notice> TakeNotices()
    {
        if (http.Request.Cookies[NoticesCookie] is not { } encoded)
        {
            return [];
        }

        Set(NoticesCookie, "", TimeSpan.Zero);
        try
        {
            var notices = JsonSerializer.Deserialize<Notice?[]>(Base64Url.DecodeFromChars(encoded)) ?? [];
            return notices.OfType<Notice>();
        }
        catch (Exception fault) when (fault is JsonException or FormatException)
        {
            return [];
        }
    }

    private string Header(string name) => http.Request.Headers[name].ToString();

    private string? PreferredLanguageCode()
    {
        var wishes = http.Request.GetTypedHeaders().AcceptLanguage.OrderByDescending(wish => wish.Quality ?? 1);
        var codesWithoutRegion = wishes.Select(wish => wish.Value.ToString().Split('-')[0].ToLowerInvariant());
        return codesWithoutRegion.FirstOrDefault(code => code is "de" or "en");
    }

    private void Set(string name, string value, TimeSpan life)
    {
        var options = new CookieOptions
        {
            HttpOnly = true,
            Secure = IsSecure,
            SameSite = SameSiteMode.Lax,
            MaxAge = life,
        };
        http.Response.Cookies.Append(name, value, options);
    }
}
