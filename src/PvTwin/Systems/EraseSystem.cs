using PvTwin.Core;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Systems")]
public static class EraseSystemEndpoint
{
    [WolverineDelete(
        "/v1/systems/{id}",
        OperationId = "eraseSystem",
        Summary = "Erase the system and all that is derived from it, for good"
    )]
    public static Task Delete(Owned target, OperationContext context) => EraseSystem.RunAsync(target, context);
}

internal static class EraseSystem
{
    public static async Task RunAsync(Owned target, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        await SystemErasure.EraseAsync([target.System.Id], context);
    }
}
