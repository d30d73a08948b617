using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;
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
    /// <param name="system">One that the caller may read.</param>
    internal static SystemView Of(SystemRecord system, Caller caller)
    {
        var privilege = system.PrivilegeOf(caller)!.Value;
        return new SystemView(system.Id, system.StreamVersion, system.Facts().Spec, system.Meters, privilege);
    }
}

[Tags("Systems")]
public static class GetSystemsEndpoints
{
    [WolverineGet(
        "/v1/systems",
        OperationId = "listSystems",
        Summary = "The systems that the caller may read, oldest first"
    )]
    public static Task<Page<SystemView>> List(Caller caller, Query<PageQuery> query, OperationContext context) =>
        ReadableSystems.ListAsync(caller, query.Value, context);

    [WolverineGet("/v1/systems/{id}", OperationId = "getSystem", Summary = "A system's registered facts")]
    public static SystemView Get(Readable target) => SystemView.Of(target.System, target.Caller);
}
