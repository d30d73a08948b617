using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.TestHost;

namespace PvTwin.Tests.Support;

/// <param name="Address">Where the last redirect led.</param>
public sealed partial record ShownPage(int Status, string Address, string Html)
{
    /// <summary>What a reader sees, with plain spaces.</summary>
    public string Text => Spaces().Replace(WebUtility.HtmlDecode(Tags().Replace(Html, " ")), " ");

    /// <summary>The secret or link that the page offers to copy.</summary>
    public string Copyable => WebUtility.HtmlDecode(ReadOnly().Match(Html).Groups[1].Value);

    /// <summary>The text fields and menus, as a browser would send them.</summary>
    public Dictionary<string, string> Fields =>
        Filled()
            .Matches(Html)
            .DistinctBy(input => input.Groups["name"].Value)
            .ToDictionary(
                input => input.Groups["name"].Value,
                input => WebUtility.HtmlDecode(input.Groups["value"].Value)
            );

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex("readonly value=\"([^\"]*)\"")]
    private static partial Regex ReadOnly();

    [GeneratedRegex(
        "<input[^>]* value=\"(?<value>[^\"]*)\"[^>]* name=\"(?<name>[^\"]*)\"|<select[^>]* name=\"(?<name>[^\"]*)\"((?!</select).)*?value=\"(?<value>[^\"]*)\" selected",
        RegexOptions.Singleline
    )]
    private static partial Regex Filled();
}

/// <summary>A browser without scripts: it keeps cookies, follows redirects, and sends a form with its page's token.</summary>
public sealed partial class PageClient(TestService service, string language = "en")
{
    private readonly HttpClient http = service.Host.GetTestClient();

    public Dictionary<string, string> Cookies { get; } = [];

    public Dictionary<string, string> Headers { get; } =
        new() { ["Accept"] = "text/html", ["Accept-Language"] = language };

    /// <summary>Those of the last answer.</summary>
    public ILookup<string, string> AnswerHeaders { get; private set; } = null!;

    public static async Task<PageClient> SignedInAsync(TestService service, Client account, string language = "en")
    {
        var browser = new PageClient(service, language);
        (await browser.SendFormAsync("/sign-in", "key", ("key", account.Key!))).Address.ShouldNotContain("sign-in");
        return browser;
    }

    public Task<ShownPage> GetAsync(string address) => SendAsync(HttpMethod.Get, address, null);

    public async Task<string> TokenAsync() => Token().Match((await GetAsync("/sign-in")).Html).Groups[1].Value;

    public async Task<ShownPage> SendFormAsync(
        string address,
        string action,
        params (string Name, string Value)[] fields
    ) => await PostAsync(address, [("do", action), ("token", await TokenAsync()), .. fields]);

    public Task<ShownPage> PostAsync(string address, params (string Name, string Value)[] fields) =>
        SendAsync(
            HttpMethod.Post,
            address,
            new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)))
        );

    public async Task<ShownPage> SendFileAsync(string address, byte[] bytes) =>
        await SendAsync(
            HttpMethod.Post,
            address,
            new ByteArrayContent(bytes) { Headers = { { "X-Form-Token", await TokenAsync() } } }
        );

    [GeneratedRegex("name=\"token\" value=\"([^\"]*)\"")]
    private static partial Regex Token();

    private async Task<ShownPage> SendAsync(HttpMethod method, string address, HttpContent? content)
    {
        using var request = new HttpRequestMessage(method, address) { Content = content };
        foreach (
            var (name, value) in Headers.Append(
                new("Cookie", string.Join("; ", Cookies.Select(cookie => $"{cookie.Key}={cookie.Value}")))
            )
        )
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        using var response = await http.SendAsync(request);
        AnswerHeaders = response
            .Headers.SelectMany(header => header.Value.Select(value => (header.Key, value)))
            .ToLookup(header => header.Key, header => header.value);
        foreach (var cookie in AnswerHeaders["Set-Cookie"].Select(line => line.Split(';')[0].Split('=')))
        {
            Cookies[cookie[0]] = cookie[1];
        }

        return response.Headers.Location is { } next
            ? await GetAsync(next.OriginalString)
            : new ShownPage((int)response.StatusCode, address, await response.Content.ReadAsStringAsync());
    }
}
