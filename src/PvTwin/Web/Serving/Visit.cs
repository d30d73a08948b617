using Marten;
using Microsoft.AspNetCore.Http.Extensions;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Web.Forms;
using PvTwin.Web.Words;
using Wolverine;
using Wolverine.Runtime;

namespace PvTwin.Web.Serving;

/// <summary>One request for a page: who asks, in which language, and with what.</summary>
public sealed class Visit
{
    private int lastId;

    internal Visit(HttpContext http, IQuerySession session)
    {
        (Http, Session, Cookies) = (http, session, new BrowserCookies(http));
        Locale = new Locale(Cookies.Language);
    }

    public HttpContext Http { get; }

    public IQuerySession Session { get; }

    public Locale Locale { get; }

    /// <summary>Null until signed in, like <see cref="Ticket"/>.</summary>
    public Account? Account { get; private set; }

    public Ticket? Ticket { get; private set; }

    /// <summary>Only on a page that is not public, or with an <see cref="Account"/>.</summary>
    public Caller Caller { get; private set; } = null!;

    public List<Notice> Notices { get; } = [];

    public IMessageBus Bus => Service<IMessageBus>();

    public World World => Service<World>();

    public CancellationToken Cancellation => Http.RequestAborted;

    public bool IsPost => HttpMethods.IsPost(Http.Request.Method);

    public string Path => Http.Request.Path.ToUriComponent();

    public string Address => Path + Http.Request.QueryString;

    /// <summary>For links that are passed on.</summary>
    public string Origin => $"{(Cookies.IsSecure ? "https" : "http")}://{Http.Request.Host}";

    internal BrowserCookies Cookies { get; }

    internal List<Form> Forms { get; } = [];

    internal IFormCollection? Posted { get; set; }

    public T Service<T>()
        where T : notnull => Http.RequestServices.GetRequiredService<T>();

    /// <summary>A parameter of the address; null if it is missing or blank.</summary>
    public string? Asked(string name) =>
        Http.Request.Query[name].FirstOrDefault()?.Trim() is [_, ..] text ? text : null;

    /// <summary>A field of the posted form, or without one, of the address.</summary>
    public string? Typed(string name) =>
        Posted is null ? Asked(name)
        : Posted[name].FirstOrDefault()?.Trim() is [_, ..] text ? text
        : null;

    /// <summary>This address with some parameters changed. Null removes one.</summary>
    public string With(params (string Name, string? Value)[] changes)
    {
        var kept = Http
            .Request.Query.Where(old => !Array.Exists(changes, change => change.Name == old.Key))
            .Select(old => (old.Key, old.Value[0]));
        return Path
            + new QueryBuilder(
                kept.Concat(changes)
                    .Where(pair => pair.Item2 is [_, ..])
                    .Select(pair => KeyValuePair.Create(pair.Item1, pair.Item2!))
            );
    }

    public string NewId() => $"part-{++lastId}";

    public Task<T> WriteAsync<T>(Func<IDocumentSession, IMessageBus, Task<T>> write) =>
        Transaction.RunAsync(Http.RequestServices, write);

    public Task WriteAsync(Func<IDocumentSession, IMessageBus, Task> write) =>
        WriteAsync(
            async (session, bus) =>
            {
                await write(session, bus);
                return true;
            }
        );

    /// <summary>The same for an endpoint that returns its messages.</summary>
    public Task<T> WriteAndSendAsync<T>(Func<IDocumentSession, Task<(T Result, OutgoingMessages Messages)>> write) =>
        WriteAsync(
            async (session, bus) =>
            {
                var (result, messages) = await write(session);
                await ((MessageContext)bus).EnqueueCascadingAsync(messages);
                return result;
            }
        );

    /// <summary>Runs something that may refuse what was typed. The cause then stands at its field, or else at the top.</summary>
    public async Task AttemptAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault)
            when (fault is InvalidInputException or RefusalException or SetupException or FormRefusedException)
        {
            Http.Response.StatusCode = (fault as RefusalException)?.Status ?? StatusCodes.Status400BadRequest;
            var isPlaced =
                fault is FormRefusedException
                || (fault is InvalidInputException input && Forms.Exists(form => form.IsSent && form.TryBlame(input)));
            if (!isPlaced)
            {
                Notices.Add(new Notice(Tone.Fault, Locale.Say(fault.Message)));
            }
        }
    }

    /// <summary>Ends the browser's earlier session, and gives it the new one.</summary>
    internal async Task SignInAsync(string? sessionSecret)
    {
        if (Ticket is { } old)
        {
            await WriteAsync(
                (session, _) =>
                {
                    session.Delete(old);
                    return Task.CompletedTask;
                }
            );
        }

        Cookies.Renew(sessionSecret);
        await IdentifyAsync();
    }

    /// <summary>The session's key is looked up on every request, so revoking it ends the session at once.</summary>
    internal async Task IdentifyAsync()
    {
        (Ticket, Account) = (null, null);
        if (
            !Cookies.IsNew
            && await Ticket.FindAsync(Session, Cookies.Secret, isLink: false, World.Now, Cancellation) is { } ticket
            && await Principals.ForHashAsync(Service<IDocumentStore>(), ticket.KeySha256, World.Now, Cancellation)
                is { } principal
        )
        {
            (Ticket, Caller) = (ticket, Caller.Of(principal));
            Account = await AccountEndpoints.Get(Caller, Session, Cancellation);
        }
    }
}
