using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Hosting.Requests;

namespace PvTwin.Access;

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
