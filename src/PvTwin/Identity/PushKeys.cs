using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>Opens a route to push keys.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class AllowPushKeyAttribute : Attribute;

/// <summary>A push key lies in a logger that anyone in the house can reach, so every route is closed to it unless it says otherwise.</summary>
internal static class PushKeys
{
    public static void AddPushKeys(this IServiceCollection services) =>
        services.AddSingleton<IAuthorizationHandler, Guard>();

    public static void Refuse(ClaimsPrincipal user) =>
        Refusal.Unless(
            !IsPushKey(user),
            StatusCodes.Status403Forbidden,
            "This key can only push readings to its system."
        );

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
            if (
                IsPushKey(context.User)
                && (context.Resource as HttpContext)?.GetEndpoint()?.Metadata.GetMetadata<AllowPushKeyAttribute>()
                    is null
            )
            {
                context.Fail();
            }

            return Task.CompletedTask;
        }
    }
}
