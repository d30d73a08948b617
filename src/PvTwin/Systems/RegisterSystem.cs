using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Systems;

public sealed record SystemCreated(Guid Id, long Version, IReadOnlyList<string> Warnings);

[Tags("Systems")]
public static class RegisterSystemEndpoint
{
    [WolverinePost(
        "/v1/systems",
        OperationId = "registerSystem",
        Summary = "Register a system, which belongs to the caller"
    )]
    public static async Task<Created<SystemCreated>> Post(
        Caller caller,
        Body<SystemSpec> body,
        IDocumentSession session,
        IMessageBus bus,
        World world
    )
    {
        var (spec, warnings) = Admission.Admit(body.Value, (await world.MarketAsync()).Data, world.Now);
        var id = Guid.NewGuid();
        session.Events.StartStream(
            id,
            new SystemRegistered
            {
                EffectiveOn = spec.CommissionedOn,
                OwnerId = caller.AccountId,
                System = spec,
            }
        );
        await bus.ScheduleAsync(new ReviewWhenQuiet(id, 1), world.Settings.QuietTime);
        return TypedResults.Created($"/v1/systems/{id}", new SystemCreated(id, 1, warnings));
    }
}
