using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>An account that is being erased.</summary>
/// <param name="ErasesSystems">Whether the caller has confirmed that the account's systems go with it.</param>
internal sealed record AccountErasure(Guid AccountId, bool ErasesSystems);

/// <summary>Deletes what a feature holds about an account. A refusal leaves the account as it was.</summary>
internal interface IAccountErasureHook
{
    Task EraseAccountAsync(AccountErasure erasure, OperationContext context);
}

/// <summary>Refuses a push key for a system to which its account may not write.</summary>
internal interface IPushKeyHook
{
    Task CheckPushKeyAsync(Caller caller, Guid systemId, OperationContext context);
}
