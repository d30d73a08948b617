using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>Opens a route to push keys.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AllowPushKeyAttribute : Attribute;

/// <summary>
/// Keys that can only push readings to one system. Such a key lies in a logger that anyone in the house can reach, so
/// it is refused on every route that lacks the <see cref="AllowPushKeyAttribute"/>.
/// </summary>
internal static class PushKeys
{
    public static void AddPushKeys(this IServiceCollection services) =>
        services.AddSingleton<IAuthorizationHandler, Guard>();

    /// <summary>Refuses a request that came with a push key, and tells the caller what such a key is for.</summary>
    public static void ThrowIfPushKey(ClaimsPrincipal user)
    {
        if (IsPushKey(user))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, KeyMessages.OnlyPushes());
        }
    }

    public static bool IsPushKey(ClaimsPrincipal user) => user.HasClaim(claim => claim.Type == Caller.PushClaim);

    /// <summary>The accounts that hold a key for the system.</summary>
    public static Task<IReadOnlyList<Guid>> HoldersAsync(Guid systemId, OperationContext context) =>
        context
            .Session.Query<ApiKey>()
            .Where(key => key.PushSystemId == systemId)
            .Select(key => key.AccountId)
            .ToListAsync(context.Cancellation);

    public static void Revoke(Guid systemId, Guid accountId, OperationContext context) =>
        context.Session.DeleteWhere<ApiKey>(key => key.PushSystemId == systemId && key.AccountId == accountId);

    public static void RevokeAll(Guid[] systemIds, OperationContext context) =>
        context.Session.QueueSqlCommand(
            $"delete from {Schemas.Data}.mt_doc_api_key where push_system_id = any(?)",
            systemIds
        );

    private sealed class Guard : IAuthorizationHandler
    {
        public Task HandleAsync(AuthorizationHandlerContext context)
        {
            if (IsPushKey(context.User) && !IsOpenToPushKeys(context.Resource as HttpContext))
            {
                context.Fail();
            }

            return Task.CompletedTask;
        }

        private static bool IsOpenToPushKeys(HttpContext? http) =>
            http?.GetEndpoint()?.Metadata.GetMetadata<AllowPushKeyAttribute>() is not null;
    }
}
