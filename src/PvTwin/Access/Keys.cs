using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using Wolverine.Http;

namespace PvTwin.Access;

/// <param name="PushSystemId">Limits the key to pushing readings to this system, which the account must manage.</param>
/// <param name="ExpiresAt">Left out, never.</param>
public sealed record CreateKey(string Name, Guid? PushSystemId = null, DateTimeOffset? ExpiresAt = null);

/// <param name="GraceHours">How long the old key goes on working, up to a week; not at all if left out.</param>
public sealed record RotateQuery(int? GraceHours = null);

/// <param name="ApiKey">Shown only here.</param>
public sealed record KeyCreated(Guid Id, string Name, string ApiKey, Guid? PushSystemId, DateTimeOffset? ExpiresAt);

/// <param name="IsInUse">Whether this request came with it.</param>
public sealed record KeyView(
    Guid Id,
    string Name,
    Guid? PushSystemId,
    DateTimeOffset? CreatedAt,
    DateTimeOffset? ExpiresAt,
    DateOnly? LastUsedOn,
    bool IsInUse
);

[Tags("Accounts")]
public static class KeyEndpoints
{
    /// <summary>For the account as a whole, and for each system that it pushes to.</summary>
    private const int MaxKeys = 50;

    private const int MaxGraceHours = 168;

    [WolverinePost(
        "/v1/account/keys",
        OperationId = "createKey",
        Summary = "Make a key, for the whole account or only to push readings"
    )]
    public static async Task<Created<KeyCreated>> Create(
        Caller caller,
        Body<CreateKey> body,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var wish = body.Value;
        Require.Text(wish.Name, 100, "name");
        Require.That(
            !(wish.ExpiresAt <= world.Now),
            "expiresAt",
            "lies in the past. Give a later time, or leave it out."
        );
        if (wish.PushSystemId is { } systemId)
        {
            await SystemAccess.LoadAsync(session, caller, systemId, Privilege.Manage, cancellation);
        }

        RequireRoom(await AlikeAsync(session, caller.AccountId, wish.PushSystemId, world.Now, cancellation));
        return TypedResults.Created((string?)null, Issue(session, caller.AccountId, wish, world.Now));
    }

    [WolverineGet("/v1/account/keys", OperationId = "listKeys", Summary = "The account's keys, without their secrets")]
    public static async Task<Page<KeyView>> List(
        Caller caller,
        Query<PageQuery> query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await query.Value.FetchAsync(
            session
                .Query<ApiKey>()
                .Where(key => key.AccountId == caller.AccountId)
                .OrderBy(key => key.Name)
                .ThenBy(key => key.Id),
            key => new KeyView(
                key.Id,
                key.Name,
                key.PushSystemId,
                key.CreatedAt,
                key.ExpiresAt,
                key.LastUsedOn,
                key.Id == caller.KeyId
            ),
            cancellation
        );

    [WolverinePost(
        "/v1/account/keys/{keyId}/rotate",
        OperationId = "rotateKey",
        Summary = "Replace a key by a new one of the same name and reach"
    )]
    public static async Task<KeyCreated> Rotate(
        Caller caller,
        string keyId,
        Query<RotateQuery> query,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        Require.Between((double?)query.Value.GraceHours, 0, MaxGraceHours, "graceHours", "whole hours");
        var old = await FindAsync(session, caller, keyId, cancellation);
        Refusal.Unless(old.IsValidAt(world.Now), StatusCodes.Status409Conflict, "The key has expired. Make a new one.");
        if (query.Value.GraceHours is { } hours and > 0)
        {
            RequireRoom(await AlikeAsync(session, caller.AccountId, old.PushSystemId, world.Now, cancellation));
            var end = world.Now.AddHours(hours);
            session.Update(old with { ExpiresAt = old.ExpiresAt < end ? old.ExpiresAt : end });
        }
        else
        {
            session.Delete(old);
        }

        return Issue(session, caller.AccountId, new CreateKey(old.Name, old.PushSystemId, old.ExpiresAt), world.Now);
    }

    [WolverineDelete("/v1/account/keys/{keyId}", OperationId = "revokeKey", Summary = "Revoke a key at once")]
    public static async Task Revoke(
        Caller caller,
        string keyId,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var key = await FindAsync(session, caller, keyId, cancellation);
        var lasting = (await AlikeAsync(session, caller.AccountId, null, world.Now, cancellation)).FindAll(other =>
            other.ExpiresAt is null
        );
        Refusal.Unless(
            lasting is not [var last] || last.Id != key.Id,
            StatusCodes.Status409Conflict,
            "This is the account's last lasting key, without which nobody could get in. Rotate it, or make another first."
        );
        session.Delete(key);
    }

    internal static KeyCreated Issue(IDocumentSession session, Guid accountId, CreateKey wish, DateTimeOffset now)
    {
        var (blank, secret) = ApiKey.Issue(accountId, now);
        var key = blank with
        {
            Name = wish.Name,
            PushSystemId = wish.PushSystemId,
            ExpiresAt = wish.ExpiresAt?.ToUniversalTime(),
        };
        session.Insert(key);
        return new KeyCreated(key.Id, key.Name, secret, key.PushSystemId, key.ExpiresAt);
    }

    private static void RequireRoom(List<ApiKey> alike) =>
        Refusal.Unless(
            alike.Count < MaxKeys,
            StatusCodes.Status409Conflict,
            $"There are {MaxKeys} such keys, which is the limit. Revoke one."
        );

    /// <summary>The account's valid keys of one reach. Its expired ones are cleared away.</summary>
    private static async Task<List<ApiKey>> AlikeAsync(
        IDocumentSession session,
        Guid accountId,
        Guid? pushSystemId,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        await session.TakeTurnAsync(accountId, cancellation);
        var keys = await session
            .Query<ApiKey>()
            .Where(key => key.AccountId == accountId && key.PushSystemId == pushSystemId)
            .ToListAsync(cancellation);
        session.DeleteObjects(keys.Where(key => !key.IsValidAt(now)));
        return [.. keys.Where(key => key.IsValidAt(now))];
    }

    private static async Task<ApiKey> FindAsync(
        IDocumentSession session,
        Caller caller,
        string keyId,
        CancellationToken cancellation
    )
    {
        await session.TakeTurnAsync(caller.AccountId, cancellation);
        return
            Guid.TryParse(keyId, out var id)
            && await session.LoadAsync<ApiKey>(id, cancellation) is { } key
            && key.AccountId == caller.AccountId
            ? key
            : throw new RefusalException(
                StatusCodes.Status404NotFound,
                "This account has no key with that id. GET /v1/account/keys lists them."
            );
    }
}
