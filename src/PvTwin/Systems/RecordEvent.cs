using Marten;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Events")]
public static class RecordEventEndpoint
{
    [WolverinePost(
        "/v1/systems/{id}/events",
        OperationId = "recordEvent",
        Summary = "Record what happened, however late"
    )]
    public static Task<Recorded> Post(
        Manageable target,
        Query<WriteQuery> query,
        Body<OwnerEvent> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) => RecordAsync(target, query.Value, body.Value, session, bus, world, cancellation);

    internal static async Task<Recorded> RecordAsync(
        Manageable target,
        WriteQuery write,
        OwnerEvent given,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var stream = await SystemStream.LockAsync(session, target, write, cancellation);
        var facts =
            given is ProfileEvent
                ? await session.LoadFactsAsync(stream.System, stream.Version, cancellation)
                : stream.System.Facts();
        if (Admission.Repeats(given, facts))
        {
            return new Recorded(stream.Version, ["The stream already says this, so nothing was added."]);
        }

        var retracted = given is EventRetracted retraction
            ? await session.LoadEventAsync(stream.System.Id, retraction.EventVersion, cancellation)
            : null;
        var (fact, warnings) = Admission.Admit(
            given,
            facts,
            retracted?.Event,
            (await world.MarketAsync()).Data,
            world.TodayOf(facts)
        );
        await stream.RecordAsync([fact], bus, world.Settings, cancellation);
        return new Recorded(stream.Version, warnings);
    }
}
