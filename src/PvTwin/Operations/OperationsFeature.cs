using PvTwin.Core;

namespace PvTwin.Operations;

/// <summary>What an operator needs: status, telemetry, backup, restore and rebuild.</summary>
internal sealed class OperationsFeature : Feature
{
    public override void AddServices(IServiceCollection services, ServiceSettings settings) => services.AddTelemetry();

    public override void AddStorage(StorageLayout storage) => storage.NotBackedUp<Restored>("restored");
}
