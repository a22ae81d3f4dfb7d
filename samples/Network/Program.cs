return new Network.NetworkCommand().Parse(args).Invoke();
