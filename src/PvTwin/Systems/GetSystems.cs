using Marten;
using PvTwin.Access;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Facts;
using Wolverine.Http;

namespace PvTwin.Systems;

/// <param name="System">The registered facts, with corrections applied.</param>
/// <param name="Meters">The names under which readings were recorded.</param>
/// <param name="Access">What the caller may do with it.</param>
public sealed record SystemView(
    Guid Id,
    long Version,
    SystemSpec System,
    IReadOnlyList<string> Meters,
    Privilege Access
)
{
    internal static SystemView Of(SystemRecord system, Caller caller) =>
        new(
            system.Id,
            system.StreamVersion,
            system.Facts().Spec,
            system.Meters,
            system.PrivilegeOf(caller.AccountId)!.Value
        );
}

[Tags("Systems")]
public static class GetSystemsEndpoints
{
    [WolverineGet(
        "/v1/systems",
        OperationId = "listSystems",
        Summary = "The systems that the caller may read, oldest first"
    )]
    public static async Task<Page<SystemView>> List(
        Caller caller,
        Query<PageQuery> query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await query.Value.FetchAsync(
            session
                .SystemsReadableBy(caller.AccountId)
                .OrderBy(system => system.RegisteredAt)
                .ThenBy(system => system.Id),
            system => SystemView.Of(system, caller),
            cancellation
        );

    [WolverineGet("/v1/systems/{id}", OperationId = "getSystem", Summary = "A system's registered facts")]
    public static SystemView Get(Readable target, Caller caller) => SystemView.Of(target.System, caller);
}
