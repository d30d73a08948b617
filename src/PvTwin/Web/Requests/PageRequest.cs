using Microsoft.AspNetCore.Http.Extensions;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Words;
using PvTwin.Web.Words;

namespace PvTwin.Web.Requests;

/// <summary>One request for a page: who asks, in which language, and with what.</summary>
public sealed class PageRequest
{
    private int lastId;

    internal PageRequest(HttpContext http, OperationContext context)
    {
        Http = http;
        Context = context;
        Cookies = new BrowserCookies(http);
        Locale = new Locale(Cookies.Language);
    }

    public HttpContext Http { get; }

    /// <summary>For operations that only read. It is never committed, so a write goes through WriteAsync.</summary>
    public OperationContext Context { get; }

    public Locale Locale { get; }

    /// <summary>Null until signed in, like <see cref="Ticket"/>.</summary>
    public Account? Account { get; private set; }

    public Ticket? Ticket { get; private set; }

    /// <summary>Only on a page that is not public, or with an <see cref="Account"/>.</summary>
    public Caller Caller { get; private set; } = null!;

    public List<Notice> Notices { get; } = [];

    public CancellationToken Cancellation => Http.RequestAborted;

    public bool IsPost => HttpMethods.IsPost(Http.Request.Method);

    public string Path => Http.Request.Path.ToUriComponent();

    /// <summary>The path with its query.</summary>
    public string Address => Path + Http.Request.QueryString;

    /// <summary>For links that are passed on.</summary>
    public string Origin => $"{Scheme}://{Http.Request.Host}";

    internal BrowserCookies Cookies { get; }

    internal List<IPostedForm> Forms { get; } = [];

    /// <summary>Null unless a form was posted.</summary>
    internal IFormCollection? Posted { get; set; }

    private string Scheme => Cookies.IsSecure ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;

    /// <summary>A parameter of the address; null if it is missing or blank.</summary>
    public string? Asked(string name) => Trimmed(Http.Request.Query[name].FirstOrDefault());

    /// <summary>A field of the posted form, or without one, of the address; null if it is missing or blank.</summary>
    public string? Typed(string name) => Posted is null ? Asked(name) : Trimmed(Posted[name].FirstOrDefault());

    /// <summary>This address with some parameters changed. Null removes one.</summary>
    public string With(params (string Name, string? Value)[] changes)
    {
        var changedNames = changes.Select(change => change.Name).ToHashSet();
        var kept = Http.Request.Query.Where(old => !changedNames.Contains(old.Key));
        var parameters = kept.Select(old => (old.Key, old.Value[0])).Concat(changes);

        var query = new QueryBuilder();
        foreach (var (name, value) in parameters)
        {
            if (!string.IsNullOrEmpty(value))
            {
                query.Add(name, value);
            }
        }

        return Path + query;
    }

    /// <summary>The address that changes the browser's language or theme, and then leads back here.</summary>
    public string WithLook(string name, string value) => $"/look?{name}={value}&back={Uri.EscapeDataString(Address)}";

    /// <summary>An id for an element, which no other on the page has.</summary>
    public string NewId()
    {
        lastId++;
        return $"part-{lastId}";
    }

    /// <summary>Runs an operation in a transaction of its own, as its route does.</summary>
    public Task<T> WriteAsync<T>(Func<OperationContext, Task<T>> operation) =>
        Context.Service<OperationContexts>().CommitAsync(operation, Cancellation);

    public Task WriteAsync(Func<OperationContext, Task> operation) =>
        WriteAsync(async context =>
        {
            await operation(context);
            return true;
        });

    /// <summary>
    /// Runs something that may refuse what was typed. The cause then stands at its field, or else at the top of the
    /// page.
    /// </summary>
    public async Task AttemptAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (FormRefusedException)
        {
            Http.Response.StatusCode = StatusCodes.Status400BadRequest;
        }
        catch (InvalidInputException fault)
        {
            Http.Response.StatusCode = StatusCodes.Status400BadRequest;
            var isShownAtField = Forms.Exists(form => form.IsSent && form.TryBlame(fault));
            if (!isShownAtField)
            {
                ShowAtTop(fault.Text);
            }
        }
        catch (RefusalException refusal)
        {
            Http.Response.StatusCode = refusal.Status;
            ShowAtTop(refusal.Text);
        }
        catch (SetupException fault)
        {
            Http.Response.StatusCode = StatusCodes.Status400BadRequest;
            ShowAtTop(fault.Text);
        }
    }

    /// <summary>Ends the browser's earlier session, and gives it the new one.</summary>
    /// <param name="sessionSecret">Null signs out.</param>
    internal async Task SignInAsync(string? sessionSecret)
    {
        if (Ticket is { } old)
        {
            await WriteAsync(context => SignIns.EndAsync(old, context));
        }

        Cookies.Renew(sessionSecret);
        await IdentifyAsync();
    }

    /// <summary>The session's key is looked up on every request, so revoking it ends the session at once.</summary>
    internal async Task IdentifyAsync()
    {
        var signIn = Cookies.IsNew ? null : await SignIns.FindAsync(Cookies.Secret, isLink: false, Context);
        Ticket = signIn?.Ticket;
        Account = signIn?.Account;
        if (signIn is not null)
        {
            Caller = signIn.Caller;
        }
    }

    private static string? Trimmed(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private void ShowAtTop(Message fault) => Notices.Add(new Notice(Tone.Fault, Locale.Say(fault)));
}
