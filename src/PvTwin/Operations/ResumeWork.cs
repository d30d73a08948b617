using Marten;
using PvTwin.Core;
using PvTwin.Outlooks;
using Wolverine.Attributes;

namespace PvTwin.Operations;

/// <summary>Marks a database that came from a backup, which holds no messages. The next start deletes it.</summary>
public sealed record Restored(Guid Id);

/// <summary>Sent at each start, to take up the work for which no message is waiting.</summary>
[MessageIdentity("resumeWork")]
public sealed record ResumeWork;

public static class ResumeWorkHandler
{
    public static async Task Handle(ResumeWork _, OperationContext context)
    {
        await context.Bus.SendAsync(new ReviewOverdue());

        var restored = await context.Session.Query<Restored>().FirstOrDefaultAsync(context.Cancellation);
        if (restored is null)
        {
            return;
        }

        context.Session.Delete(restored);
        foreach (var hook in context.Hooks<IRestoreHook>())
        {
            await hook.ResumeAfterRestoreAsync(context);
        }
    }
}
