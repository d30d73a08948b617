using PvTwin.Core;

namespace PvTwin.Streams;

/// <summary>Erases systems for good.</summary>
internal static class SystemErasure
{
    /// <summary>Has every feature delete what it holds about the systems, in one transaction.</summary>
    /// <param name="ids">Systems whose streams the session has locked.</param>
    public static async Task EraseAsync(Guid[] ids, OperationContext context)
    {
        if (ids.Length == 0)
        {
            return;
        }

        foreach (var hook in context.Hooks<ISystemErasureHook>())
        {
            await hook.EraseSystemsAsync(ids, context);
        }

        await context.Bus.SendAsync(new ForgetMessages(ids));
    }
}
