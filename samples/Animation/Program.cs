return new Animation.AnimationCommand().Parse(args).Invoke();
