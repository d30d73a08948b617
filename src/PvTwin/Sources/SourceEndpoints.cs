using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Words;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sources;

/// <summary>A system's source, and how far it has been pulled.</summary>
/// <param name="Id">The system's.</param>
/// <param name="ImportId">Is made anew whenever the source is set. All its pulls can be undone by it.</param>
/// <param name="SealedCredentials">The value of the Authorization header.</param>
public sealed record InfluxSource(
    Guid Id,
    Guid ImportId,
    SourceSpec Spec,
    string? SealedCredentials,
    DateTimeOffset PulledTo,
    DateTimeOffset? LastPullAt,
    string? LastError,
    IReadOnlyList<string> Warnings
)
{
    private readonly MessageBehind lastError;

    /// <summary><see cref="LastError"/> for any language.</summary>
    internal Message? LastErrorMessage
    {
        get => LastError is null ? null : lastError.Of(LastError);
        init => LastError = value is null ? null : MessageBehind.Keep(value, out lastError);
    }
}

/// <summary>All settings at once. Credentials are encrypted and never returned, so they are given each time.</summary>
public sealed record SetSource : SourceSpec
{
    public string? Token { get; init; }

    public string? Username { get; init; }

    public string? Password { get; init; }
}

/// <param name="Source">With all that its layout implies spelt out.</param>
/// <param name="PulledTo">Everything before this instant has been pulled.</param>
/// <param name="LastError">Why the last pull failed; null once one has succeeded.</param>
/// <param name="Warnings">The latest ten.</param>
public sealed record SourceView(
    SourceSpec Source,
    bool HasCredentials,
    Guid ImportId,
    DateTimeOffset PulledTo,
    DateTimeOffset? LastPullAt,
    string? LastError,
    IReadOnlyList<string> Warnings
)
{
    private readonly MessageBehind lastError;

    /// <summary><see cref="LastError"/> for any language.</summary>
    internal Message? LastErrorMessage
    {
        get => LastError is null ? null : lastError.Of(LastError);
        init => LastError = value is null ? null : MessageBehind.Keep(value, out lastError);
    }

    internal static SourceView Of(InfluxSource source) =>
        new(
            source.Spec,
            source.SealedCredentials is not null,
            source.ImportId,
            source.PulledTo,
            source.LastPullAt,
            source.LastError,
            source.Warnings
        );
}

[Tags("InfluxDB")]
public static class SourceEndpoints
{
    private const string Route = "/v1/systems/{id}/influx-source";

    [WolverinePut(
        Route,
        OperationId = "setInfluxSource",
        Summary = "Pull readings from an InfluxDB: all history, then every quarter-hour"
    )]
    public static Task<SourceView> Put(Owned target, Body<SetSource> body, OperationContext context) =>
        SourceOperations.SetAsync(target, body.Value, context);

    [WolverineGet(
        Route,
        OperationId = "getInfluxSource",
        Summary = "The source, how far it is pulled, and any failure"
    )]
    public static Task<SourceView> Get(Owned target, OperationContext context) =>
        SourceOperations.GetAsync(target, context);

    [WolverineDelete(
        Route,
        OperationId = "removeInfluxSource",
        Summary = "Stop pulling, and forget the credentials; the readings stay"
    )]
    public static Task Delete(Owned target, OperationContext context) => SourceOperations.RemoveAsync(target, context);
}

internal static class SourceOperations
{
    public static async Task<SourceView> SetAsync(Owned target, SetSource command, OperationContext context)
    {
        var (wish, facts, id) = (command, target.System.Facts(), target.System.Id);
        var url = context.Outbound.Check(wish.Url, "url");
        Require.That(
            url is { Query: "", Fragment: "" },
            "url",
            "must have no query. Give credentials in their own fields."
        );
        Require.That(
            wish.Token is null || (wish.Username ?? wish.Password) is null,
            "token",
            "cannot go with a user name or password. Give one or the other."
        );
        Require.That(
            wish.Token?.All(letter => letter is > ' ' and <= '~') != false,
            "token",
            "holds a character that no token has."
        );
        Require.That(
            wish.Username is null == wish.Password is null,
            wish.Username is null ? "username" : "password",
            "is needed too."
        );
        Require.Text(wish.Token, 500, "token");
        Require.Text(wish.Username, 200, "username");
        Require.Text(wish.Password, 500, "password");
        var credentials =
            wish.Token is { } token ? $"Token {token}"
            : wish.Username is { } user
                ? $"Basic {Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes($"{user}:{wish.Password}"))}"
            : null;
        var spec = wish.Completed() with { Url = url.AbsoluteUri.TrimEnd('/') + "/" };
        var start = facts.Calendar.StartOf(spec.From ?? facts.Spec.CommissionedOn);
        var source = new InfluxSource(
            id,
            Guid.NewGuid(),
            spec,
            credentials is null ? null : context.Secrets.Seal(credentials, id),
            start < context.Now ? start : context.Now,
            null,
            null,
            []
        );

        // The lock keeps a pull that is under way from storing its result over this.
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        context.Session.Store(source);
        await context.Bus.SendAsync(new PullSource(id));
        return SourceView.Of(source);
    }

    public static async Task<SourceView> GetAsync(Owned target, OperationContext context) =>
        await FindAsync(target, context)
        ?? throw new RefusalException(
            StatusCodes.Status404NotFound,
            "The system has no InfluxDB source. PUT sets one."
        );

    /// <returns>Null if the system has none.</returns>
    public static async Task<SourceView?> FindAsync(Owned target, OperationContext context)
    {
        var source = await context.Session.LoadAsync<InfluxSource>(target.System.Id, context.Cancellation);
        return source is null ? null : SourceView.Of(source);
    }

    public static async Task RemoveAsync(Owned target, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        context.Session.Delete<InfluxSource>(target.System.Id);
    }
}
