using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using Wolverine.Http;

namespace PvTwin.Identity;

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
    [WolverinePost(
        "/v1/account/keys",
        OperationId = "createKey",
        Summary = "Make a key, for the whole account or only to push readings"
    )]
    public static async Task<Created<KeyCreated>> Create(Caller caller, Body<CreateKey> body, OperationContext context)
    {
        var created = await KeyOperations.CreateAsync(caller, body.Value, context);
        return TypedResults.Created((string?)null, created);
    }

    [WolverineGet("/v1/account/keys", OperationId = "listKeys", Summary = "The account's keys, without their secrets")]
    public static Task<Page<KeyView>> List(Caller caller, Query<PageQuery> query, OperationContext context) =>
        KeyOperations.ListAsync(caller, query.Value, context);

    [WolverinePost(
        "/v1/account/keys/{keyId}/rotate",
        OperationId = "rotateKey",
        Summary = "Replace a key by a new one of the same name and reach"
    )]
    public static Task<KeyCreated> Rotate(
        Caller caller,
        string keyId,
        Query<RotateQuery> query,
        OperationContext context
    ) => KeyOperations.RotateAsync(caller, keyId, query.Value, context);

    [WolverineDelete("/v1/account/keys/{keyId}", OperationId = "revokeKey", Summary = "Revoke a key at once")]
    public static Task Revoke(Caller caller, string keyId, OperationContext context) =>
        KeyOperations.RevokeAsync(caller, keyId, context);
}

internal static class KeyOperations
{
    /// <summary>For the account as a whole, and for each system that it pushes to.</summary>
    private const int MaxKeys = 50;

    private const int MaxGraceHours = 168;

    public static async Task<KeyCreated> CreateAsync(Caller caller, CreateKey command, OperationContext context)
    {
        Require.Text(command.Name, 100, "name");
        Require.That(
            !(command.ExpiresAt <= context.Now),
            "expiresAt",
            "lies in the past. Give a later time, or leave it out."
        );
        if (command.PushSystemId is { } systemId)
        {
            foreach (var hook in context.Hooks<IPushKeyHook>())
            {
                await hook.CheckPushKeyAsync(caller, systemId, context);
            }
        }

        RequireRoom(await AlikeAsync(caller.AccountId, command.PushSystemId, context));
        return Issue(caller.AccountId, command, context);
    }

    public static async Task<Page<KeyView>> ListAsync(Caller caller, PageQuery query, OperationContext context) =>
        await query.FetchAsync(
            context
                .Session.Query<ApiKey>()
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
            context.Cancellation
        );

    public static async Task<KeyCreated> RotateAsync(
        Caller caller,
        string keyId,
        RotateQuery query,
        OperationContext context
    )
    {
        Require.Between((double?)query.GraceHours, 0, MaxGraceHours, "graceHours", "whole hours");
        var old = await FindAsync(caller, keyId, context);
        Refusal.Unless(
            old.IsValidAt(context.Now),
            StatusCodes.Status409Conflict,
            "The key has expired. Make a new one."
        );
        if (query.GraceHours is { } hours and > 0)
        {
            RequireRoom(await AlikeAsync(caller.AccountId, old.PushSystemId, context));
            var end = context.Now.AddHours(hours);
            context.Session.Update(old with { ExpiresAt = old.ExpiresAt < end ? old.ExpiresAt : end });
        }
        else
        {
            context.Session.Delete(old);
        }

        return Issue(caller.AccountId, new CreateKey(old.Name, old.PushSystemId, old.ExpiresAt), context);
    }

    public static async Task RevokeAsync(Caller caller, string keyId, OperationContext context)
    {
        var key = await FindAsync(caller, keyId, context);
        var lasting = (await AlikeAsync(caller.AccountId, null, context)).FindAll(other => other.ExpiresAt is null);
        Refusal.Unless(
            lasting is not [var last] || last.Id != key.Id,
            StatusCodes.Status409Conflict,
            "This is the account's last lasting key, without which nobody could get in. Rotate it, or make another first."
        );
        context.Session.Delete(key);
    }

    public static KeyCreated Issue(Guid accountId, CreateKey wish, OperationContext context)
    {
        var (blank, secret) = ApiKey.Issue(accountId, context.Now);
        var key = blank with
        {
            Name = wish.Name,
            PushSystemId = wish.PushSystemId,
            ExpiresAt = wish.ExpiresAt?.ToUniversalTime(),
        };
        context.Session.Insert(key);
        return new KeyCreated(key.Id, key.Name, secret, key.PushSystemId, key.ExpiresAt);
    }

    private static void RequireRoom(List<ApiKey> alike) =>
        Refusal.Unless(
            alike.Count < MaxKeys,
            StatusCodes.Status409Conflict,
            $"There are {MaxKeys} such keys, which is the limit. Revoke one."
        );

    /// <summary>The account's valid keys of one reach. Its expired ones are cleared away.</summary>
    private static async Task<List<ApiKey>> AlikeAsync(Guid accountId, Guid? pushSystemId, OperationContext context)
    {
        await context.Session.TakeAdvisoryLockAsync(accountId, context.Cancellation);
        var keys = await context
            .Session.Query<ApiKey>()
            .Where(key => key.AccountId == accountId && key.PushSystemId == pushSystemId)
            .ToListAsync(context.Cancellation);
        context.Session.DeleteObjects(keys.Where(key => !key.IsValidAt(context.Now)));
        return [.. keys.Where(key => key.IsValidAt(context.Now))];
    }

    private static async Task<ApiKey> FindAsync(Caller caller, string keyId, OperationContext context)
    {
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        return
            Guid.TryParse(keyId, out var id)
            && await context.Session.LoadAsync<ApiKey>(id, context.Cancellation) is { } key
            && key.AccountId == caller.AccountId
            ? key
            : throw new RefusalException(
                StatusCodes.Status404NotFound,
                "This account has no key with that id. GET /v1/account/keys lists them."
            );
    }
}
