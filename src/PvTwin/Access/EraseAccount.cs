using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Alerts;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Research;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Access;

/// <param name="EraseSystems">Confirms that the systems which the account owns go with it.</param>
public sealed record EraseAccountQuery(bool? EraseSystems = null);

[Tags("Accounts")]
public static class EraseAccountEndpoints
{
    [WolverineDelete(
        "/v1/account",
        OperationId = "eraseOwnAccount",
        Summary = "Erase the caller's account and its systems, for good"
    )]
    public static Task Own(
        Caller caller,
        Query<EraseAccountQuery> query,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) => Any(caller.AccountId.ToString(), query, session, bus, world, cancellation);

    [WolverineDelete(
        "/v1/accounts/{accountId}",
        OperationId = "eraseAccount",
        Summary = "Erase an account and its systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static async Task Any(
        string accountId,
        Query<EraseAccountQuery> query,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (id, _, role) = await AccountEndpoints.FindAsync(session, accountId, cancellation);
        Refusal.Unless(
            role != Role.Admin,
            StatusCodes.Status409Conflict,
            "The admin's account cannot be erased, as it makes all others."
        );
        await session.TakeTurnAsync(id, cancellation);
        var touched = await session
            .Query<SystemRecord>()
            .Where(system => system.OwnerId == id || system.ReaderIds.Contains(id) || system.ResearcherIds.Contains(id))
            .OrderBy(system => system.Id)
            .Select(system => system.Id)
            .ToListAsync(cancellation);
        List<Guid> owned = [];
        foreach (var systemId in touched)
        {
            var stream = await SystemStream.TryLockAsync(session, systemId, cancellation);
            if (stream?.System.OwnerId == id)
            {
                Refusal.Unless(
                    query.Value.EraseSystems == true,
                    StatusCodes.Status409Conflict,
                    "The account owns systems. Hand them over first, or add eraseSystems=true to erase them too."
                );
                owned.Add(systemId);
            }
            else if (stream is not null)
            {
                await GrantEndpoints.RevokeAsync(stream, id, null, session, bus, world, cancellation);
            }
        }

        await Erasure.EraseAsync(session, [.. owned], cancellation);
        var deliveries = await session
            .Query<Delivery>()
            .Where(delivery => delivery.AccountId == id)
            .Select(delivery => delivery.Id)
            .ToListAsync(cancellation);
        var studies = await session
            .Query<Study>()
            .Where(study => study.AccountId == id)
            .Select(study => study.Id)
            .ToListAsync(cancellation);
        foreach (var studyId in studies)
        {
            StudyEndpoints.Erase(session, studyId);
        }

        session.DeleteWhere<Delivery>(delivery => delivery.AccountId == id);
        session.DeleteWhere<ApiKey>(key => key.AccountId == id);
        session.DeleteWhere<Ticket>(ticket => ticket.AccountId == id);
        session.Delete<Notifications>(id);
        session.Delete<Account>(id);
        Erasure.ForgetMessages(session, [id, .. deliveries, .. studies]);
    }
}
